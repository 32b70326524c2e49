import { makeContentType } from 'limone-forms/content';
import { Form } from 'limone-forms/form';
import * as s from 'limone-forms/schema';
import { describe, expect, it, vi } from 'vitest';

const { boolean, drop, integer, mapping, sequence, string } = s;
const plain = (value: unknown): unknown => JSON.parse(JSON.stringify(value));

/** Each reads typed values by a schema, and gives the result. */
const readers: [string, (schema: s.SchemaNode, values: object) => unknown][] = [
  ['deserialize', (schema, values) => schema.deserialize(values)],
  ['a form', (schema, appstruct) => new Form(schema, { appstruct }).value],
  ['a content type', (schema, values) => new (makeContentType(schema, 'T'))(values).appstruct()],
];

describe.each(readers)('the values that a function gets from %s', (_, read) => {
  const box = () =>
    mapping({
      w: integer(),
      note: string({ missing: drop }),
      secret: string({ when: { field: 'w', equals: 0 } }),
      lid: mapping({ open: boolean() }),
      sizes: sequence(integer()),
    });
  const given = { w: 3, lid: { open: true }, sizes: [1] };
  const ways: [string, (box: object) => unknown, unknown][] = [
    ['JSON.stringify', plain, given],
    ['Object.keys', Object.keys, ['w', 'lid', 'sizes']],
    ['in', (box) => ['w', 'note', 'secret', 'x'].filter((name) => name in box), ['w']],
    ['a spread', (box) => plain({ ...box }), given],
    ['Object.entries', (box) => Object.entries((box as typeof given).lid), [['open', true]]],
    ['inherited methods', (box) => [`${box}`, box.constructor], ['[object Object]', Object]],
  ];

  it.each(ways)('work with %s', (_, look, expected) => {
    const seen: Record<string, unknown> = {};
    const x = string({
      when: (values) => (seen.when = look(values.box as object)),
      validator: (_node, _x, { values }) => !!(seen.validator = look(values.box as object)),
    });
    read(mapping({ box: box(), x }), { box: given, x: 'a' });
    expect(seen).toEqual({ when: expected, validator: expected });
  });

  it('list the nearest field of each name, and no blank one', () => {
    let seen;
    const x = string({ validator: (_node, _x, { values }) => !!(seen = plain(values)) });
    const schema = mapping({
      n: integer(),
      far: integer(),
      no: string({ missing: drop }),
      in: mapping({ n: integer(), x }),
    });
    read(schema, { n: 1, far: 2, in: { n: 3, x: 'a' } });
    expect(seen).toEqual({ n: 3, x: 'a', far: 2, in: { n: 3, x: 'a' } });
  });

  it('leave out of a condition’s list what depends on that condition', () => {
    const seen = new Set<string>();
    const row = mapping({
      before: string({ when: { field: 'x' } }),
      n: integer(),
      x: string({ when: (values) => seen.add(JSON.stringify(values)) }),
      after: string({ when: ({ x }) => x }),
    });
    const fields = { before: 'b', n: 1, x: 'x', after: 'a' };
    const inGroup = { top: 2, group: fields };
    expect(read(mapping({ top: integer(), group: row }), inGroup)).toEqual(inGroup);
    const inRows = { top: 2, rows: [fields, fields] };
    expect(read(mapping({ top: integer(), rows: sequence(row) }), inRows)).toEqual(inRows);
    expect([...seen]).toEqual(['{"n":1,"top":2,"group":{"n":1}}', '{"n":1,"top":2}']);
  });

  it('are the same for two conditions that both list them, whichever is asked first', () => {
    const seen = new Set<string>();
    const listing = () => string({ when: (values) => seen.add(Object.keys(values).join()) });
    read(mapping({ a: listing(), n: integer(), b: listing() }), { a: 'a', n: 1, b: 'b' });
    expect([...seen]).toEqual(['n']);
  });

  it.each([
    [drop, undefined],
    [null, null],
    [{ name: 'none' }, { name: 'none' }],
  ])('have its missing value for an absent mapping: %s', (missing, expected) => {
    const when = vi.fn(({ firm }: s.Values) => firm && plain(firm));
    read(mapping({ firm: mapping({ name: string() }, { missing }), vat: string({ when, missing: drop }) }), {});
    expect(when).toHaveLastReturnedWith(expected);
  });

  it.each<[string, s.Condition]>([
    ['a function that asks for it', ({ firm }) => firm !== undefined],
    ['a function that takes it for granted', ({ firm }: { firm: { name?: string } }) => firm.name],
    ['a rule that names it', { field: 'firm' }],
    ['a rule with a path through it', { field: 'firm.name' }],
  ])('tell an absent mapping from a filled one, in %s', (_, when) => {
    const schema = mapping({ firm: mapping({ name: string() }, { missing: drop }), vat: string({ when }) });
    expect(read(schema, { vat: '1' })).toEqual({});
    expect(read(schema, { firm: { name: 'a' }, vat: '1' })).toEqual({ firm: { name: 'a' }, vat: '1' });
  });

  it('let a validator take an absent mapping for granted', () => {
    const vat = string({ validator: (_node, vat, { values }) => vat !== (values.firm as s.Values).name });
    const schema = mapping({ firm: mapping({ name: string() }, { missing: drop }), vat });
    expect(read(schema, { vat: '1' })).toEqual({ vat: '1' });
  });
});

describe('the values around a node', () => {
  const firm = mapping({ name: string() }, { missing: drop });

  it('are ordinary data for an async validator', async () => {
    const seen: unknown[] = [];
    const asyncValidator: s.AsyncValidator = async (_node, _x, { values }) => {
      seen.push(plain(values));
      return (values.firm as s.Values).name !== 'a';
    };
    const schema = mapping({ firm, x: string({ asyncValidator }) });
    await expect(schema.deserializeAsync({ firm: { name: 'a' }, x: 'x' })).rejects.toThrow('x: Invalid value');
    expect(await schema.deserializeAsync({ x: 'x' })).toEqual({ x: 'x' });
    expect(seen.slice(0, 2)).toEqual([{ firm: { name: 'a' }, x: 'x' }, { x: 'x' }]);
  });

  it('are ordinary data for a field', () => {
    const appstruct = { box: { w: 3 }, x: 'a' };
    const form = new Form(mapping({ firm, box: mapping({ w: integer() }), x: string() }), { appstruct });
    expect(plain(form.get('x').values)).toEqual(appstruct);
  });

  it('wake a form’s condition only for the member that it read, or for any if it listed them', () => {
    const one = vi.fn(({ box }: { box: s.Values }) => box.w);
    const all = vi.fn(({ box }: { box: s.Values }) => 'h' in { ...box });
    const box = mapping({ w: integer(), h: integer() });
    const form = new Form(mapping({ box, one: string({ when: one }), all: string({ when: all }) }));
    expect([form.get('one').shown, form.get('all').shown]).toEqual([false, false]);
    one.mockClear();
    form.get('box.h').enter('1');
    expect([form.get('one').shown, form.get('all').shown, one.mock.calls.length]).toEqual([false, true, 0]);
  });

  it('make content ask a nested condition again when a mapping comes or goes', () => {
    const tax = mapping({ vat: string({ when: ({ firm }) => firm !== undefined, default: 'new' }) });
    const content = new (makeContentType(mapping({ firm, tax }), 'T'))({ firm: { name: 'a' }, tax: { vat: '1' } });
    delete content.firm;
    expect(content.appstruct()).toEqual({ tax: {} });
    content.firm = { name: 'b' };
    expect(content.tax).toEqual({ vat: 'new' });
  });

  it('hide no other fault of a function, and no true circle', () => {
    const broken = vi.fn(({ x }: { x: string }) => x.length);
    expect(() => mapping({ firm, x: string(), y: string({ when: broken }) }).deserialize({})).toThrow(TypeError);
    expect(broken).toHaveBeenCalledOnce();
    const circle = mapping({
      a: string({ when: (values) => Object.keys(values) && values.b }),
      b: string({ when: { field: 'a' } }),
    });
    expect(() => circle.deserialize({})).toThrow('is circular');
  });

  it('have no value for a blank field with the name of an inherited member', () => {
    const x = string({ when: (values) => values['constructor'] });
    expect(mapping({ constructor: string({ missing: drop }), x }).deserialize({ x: 'a' })).toEqual({});
  });
});
