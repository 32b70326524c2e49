import { fromJSONSchema, toJSONSchema } from 'limone-forms/json-schema';
import * as s from 'limone-forms/schema';
import { describe, expect, it } from 'vitest';
import { ajvs } from './support.js';

const Comment: s.SchemaNode = s.mapping({ text: s.string(), replies: s.sequence(s.lazy(() => Comment)) });
const pet = s.mapping({ pet: s.boolean(), name: s.string({ when: { field: 'pet', equals: true } }) });
const payment = s.variant('kind', { card: s.mapping({ number: s.string() }), cash: s.mapping({}) });

describe('toJSONSchema', () => {
  it('writes titles, defaults, bounds and what is required', () => {
    const node = s.mapping({
      age: s.integer({ validator: s.range(0, 200), default: 18, description: 'In years.' }),
      nick: s.string({ missing: s.drop, widget: { type: 'textInput', readonly: true } }),
    });
    expect(toJSONSchema(node)).toEqual({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      type: 'object',
      properties: {
        age: { title: 'Age', description: 'In years.', type: 'integer', minimum: 0, maximum: 200, default: 18 },
        nick: { title: 'Nick', type: 'string', readOnly: true },
      },
      required: ['age'],
    });
  });

  it.each<[string, s.SchemaNode, unknown[], unknown[]]>([
    ['text', s.string({ validator: s.length(2, 3) }), ['ab', '😀😀😀'], ['', 'a', 'abcd']],
    ['a pattern', s.string({ validator: s.regex('a|b') }), ['ax', 'bx'], ['xa', 'xb']],
    ['an address', s.string({ validator: s.any(s.email(), s.uuid()) }), ['a@example.com'], ['a']],
    ['choices', s.integer({ validator: s.all(s.oneOf([1, 2]), s.noneOf([2])) }), [1], [2, 3]],
    ['an enumeration', s.enumeration(['a', 'b']), ['a'], ['c']],
    ['a decimal', s.decimal({ validator: s.range('0', '5') }), ['1.50', 2], ['x', 6]],
    [
      'a date',
      s.date({ validator: s.range(s.Temporal.PlainDate.from('2024-01-01')) }),
      ['2024-02-29'],
      ['2023-12-31', 'x'],
    ],
    ['a time', s.time(), ['10:30', '10:30:15'], ['25:00']],
    ['a set', s.set({ validator: s.containsOnly(['a', 'b']) }), [['a'], []], [['c']]],
    ['a tuple', s.tuple({ a: s.integer(), b: s.string() }), [[1, 'a']], [[1], ['a', 'a'], [1, 'a', 2]]],
    ['a closed mapping', s.mapping({ a: s.float() }, { unknown: 'raise' }), [{ a: 1.5 }], [{}, { a: 1, b: 1 }]],
    ['null', s.mapping({ a: s.integer({ missing: null }) }), [{}, { a: null }], [{ a: 1.5 }]],
    ['a condition', pet, [{ pet: false }, { pet: true, name: 'a' }], [{ pet: true }]],
    ['a variant', payment, [{ kind: 'cash' }, { kind: 'card', number: '1' }], [{ kind: 'card' }, { kind: 'x' }, {}]],
    [
      'recursion',
      Comment,
      [{ text: 'a', replies: [{ text: 'b', replies: [] }] }],
      [{ text: 'a', replies: [{ replies: [] }] }],
    ],
  ] as never[])('says of %s what the node does, to Ajv and when read back', (_, node, good, bad) => {
    const schema = toJSONSchema(node);
    const back = fromJSONSchema(schema);
    const verdicts = (value: unknown) => [
      node.safeDeserialize(value).ok,
      ajvs[2020].validate(schema, value),
      back.safeDeserialize(value).ok,
    ];
    expect(ajvs[2020].validateSchema(schema)).toBe(true);
    for (const value of good) expect(verdicts(value), JSON.stringify(value)).toEqual([true, true, true]);
    for (const value of bad) expect(verdicts(value), JSON.stringify(value)).toEqual([false, false, false]);
  });

  it('reports what JSON Schema cannot say, with its pointer', () => {
    const node = s.mapping({
      a: s.string({ validator: () => true }),
      b: s.string({ validator: s.luhn() }),
      c: s.string({ when: () => true }),
      d: s.string({ asyncValidator: async () => true }),
    });
    expect(() => toJSONSchema(node)).toThrow('at #/properties/a: a validator that is code cannot be written');
    const pointers: string[] = [];
    toJSONSchema(node, { onUnsupported: ({ pointer }) => pointers.push(pointer) });
    expect(pointers).toEqual(['a', 'b', 'c', 'd'].map((name) => `#/properties/${name}`));
  });
});
