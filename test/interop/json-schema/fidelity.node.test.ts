import { Form } from 'limone-forms/form';
import { fromJSONSchema } from 'limone-forms/json-schema';
import { describe, expect, it } from 'vitest';
import { asBrowserPosts, saved } from './support.js';

const object = (properties: object, rest: object = {}) => ({ type: 'object', properties, ...rest });
const [text, flag, whole] = [{ type: 'string' }, { type: 'boolean' }, { type: 'integer' }];
const formOf = (schema: object, appstruct?: unknown, exact = false) =>
  new Form(fromJSONSchema(schema, { onUnsupported() {} }), { appstruct, exact });

/** The value as text, which the page, a server and a second save must agree on. */
function resultOf(schema: object, appstruct: unknown, edit?: (form: Form) => void, exact = false) {
  const form = formOf(schema, appstruct, exact);
  edit?.(form);
  const result = JSON.stringify(form.value);
  expect(JSON.stringify(formOf(schema, appstruct, exact).validate(asBrowserPosts(form)))).toBe(result);
  expect(JSON.stringify(saved(form).value)).toBe(result);
  return result;
}

async function messagesOf(form: Form) {
  await form.check();
  return form.errors;
}

describe.each([false, true])('what was loaded and not edited, with exact %s', (exact) => {
  it.each([
    [
      'blanks',
      object({ a: text, b: { type: ['integer', 'null'] }, c: object({ d: text }), e: { type: 'array' } }),
      { e: [], c: {}, b: null, a: '' },
    ],
    ['spaces and line ends', object({ a: text, b: text }), { a: ' x ', b: 'x\r\ny\n' }],
    ['a password', object({ a: { ...text, format: 'password' } }, { required: ['a'] }), { a: 'plum' }],
    ['a group with only undeclared properties', object({ a: object({ b: text }) }), { a: { c: 1 } }],
    ['rows between declared keys', object({ m: text }, { additionalProperties: whole }), { z: 1, m: 'x', a: 2 }],
    [
      'a kind that an untyped schema has no field for',
      object({ a: { minimum: 1 }, b: { required: ['c'] } }),
      { a: '7', b: [1] },
    ],
    [
      'a property whose field is hidden',
      object({ a: text }, { dependentSchemas: { a: object({ b: whole }) } }),
      { b: 'x' },
    ],
    [
      'times with no offset',
      object({ a: { ...text, format: 'date-time' }, b: { ...text, format: 'time' } }),
      { a: '2025-06-01T08:00:00.5', b: '08:00:00' },
    ],
    [
      'a value for one of two outside references',
      object({ a: { oneOf: [{ $ref: 'x.json' }, { $ref: 'y.json' }] } }),
      { a: 1 },
    ],
    [
      'a tuple that is shorter than its defaults',
      { type: 'array', prefixItems: [text, { ...whole, default: 1 }, flag] },
      ['a'],
    ],
    [
      'null for a group with a date',
      object({ a: object({ b: { ...text, format: 'date' } }, { nullable: true }) }),
      { a: null },
    ],
    [
      'a tuple that ends before a nullable default',
      { type: 'array', prefixItems: [{ ...text, nullable: true, default: 'x' }] },
      [],
    ],
    ['null for the whole', { type: ['object', 'null'] }, null],
  ])('comes back as it was: %s', (_, schema, value) => {
    expect(resultOf(schema, value, undefined, exact)).toBe(JSON.stringify(value));
  });

  it('stays with its row when rows that look alike are moved and removed', () => {
    const rows = [1, 2, 3].map((id) => ({ id, name: 'x' }));
    const edit = (form: Form) => {
      form.get('rows').removeRow(0);
      form.get('rows').moveRow(1, 0);
      form.get('rows.0.name').enter('y');
    };
    const schema = object({ rows: { type: 'array', items: object({ name: text }) } });
    expect(resultOf(schema, { rows }, edit, exact)).toBe('{"rows":[{"id":3,"name":"y"},{"id":2,"name":"x"}]}');
  });
});

describe('an edit', () => {
  it.each([
    ['keeps CRLF', object({ a: text }), { a: 'x\r\ny' }, 'a', 'x\ny\nz', { a: 'x\r\ny\r\nz' }],
    [
      'leaves a renamed key in its place',
      object({ m: text }, { additionalProperties: whole }),
      { a: 1, m: 'x', b: 2 },
      '__entries__.0.key',
      'c',
      { c: 1, m: 'x', b: 2 },
    ],
    [
      'keeps the order of ticked choices',
      object({ a: { type: 'array', uniqueItems: true, items: { enum: ['x', 'y', 'z'] } } }),
      { a: ['z', 'y'] },
      'a',
      ['x', 'y', 'z'],
      { a: ['z', 'y', 'x'] },
    ],
    [
      'gives no offset to a time that had none',
      object({ a: { ...text, format: 'date-time' } }),
      { a: '2025-06-01T08:00:00' },
      'a',
      { date: '2025-06-02', time: '08:00' },
      { a: '2025-06-02T08:00:00' },
    ],
    ['keeps a group that may be empty', object({ a: object({ b: text }) }), { a: { b: 'x' } }, 'a.b', '', { a: {} }],
    [
      'takes out a group that may not',
      object({ a: object({ b: text }, { required: ['b'] }) }),
      { a: { b: 'x' } },
      'a.b',
      '',
      {},
    ],
    [
      'makes a group of an unticked default',
      object({ a: object({ b: { ...flag, default: true } }) }),
      {},
      'a.b',
      undefined,
      { a: { b: false } },
    ],
    [
      'displaces a default that leaves no room',
      object({ a: text, b: { ...whole, default: 1 } }, { maxProperties: 1 }),
      {},
      'a',
      'x',
      { a: 'x' },
    ],
    [
      'takes out a false that leaves no room',
      object({ a: flag, b: text }, { not: { required: ['a', 'b'] } }),
      {},
      'b',
      'x',
      { b: 'x' },
    ],
  ])('%s', (_, schema, value, path, pstruct, expected) => {
    expect(resultOf(schema, value, (form) => form.get(path).enter(pstruct))).toBe(JSON.stringify(expected));
  });
});

describe('what a form fills in without exact', () => {
  it('is each default and false that does no harm', () => {
    const schema = object(
      { a: flag, b: flag, c: { ...whole, default: 1 }, d: text },
      { dependentRequired: { b: ['d'] } },
    );
    expect(resultOf(schema, {})).toBe('{"a":false,"c":1}');
  });

  it('yields to a constraint further out', () => {
    const schema = { type: 'array', uniqueItems: true, items: object({ a: { ...whole, default: 1 } }) };
    expect(resultOf(schema, [{ a: 1 }, {}])).toBe('[{"a":1},{}]');
  });

  it('leads a new value to what a default requires, and leaves a valid one alone', async () => {
    const schema = object(
      { mode: { enum: ['x', 'y'], default: 'x' }, key: text },
      { if: { properties: { mode: { const: 'x' } }, required: ['mode'] }, then: { required: ['key'] } },
    );
    expect(await messagesOf(formOf(schema))).toEqual({ key: 'Required' });
    expect(resultOf(schema, {})).toBe('{}');
  });
});

describe('invalid data', () => {
  it.each([
    [whole, 'auto', '8', 8],
    [flag, 'yes', 'true', true],
    [text, 5, 'five', 'five'],
    [text, null, '', undefined],
    [{ ...text, format: 'email' }, '', '', undefined],
    [{ ...text, format: 'date' }, 'soon', '2025-06-01', '2025-06-01'],
    [{ type: 'array', items: text }, 'x', '["x"]', ['x']],
    [{ type: 'array', prefixItems: [text], items: false }, ['x', 'y'], '["x"]', ['x']],
  ])('under %j opens with a message on %j, and is repaired', async (a, wrong, typed, repaired) => {
    const form = formOf(object({ a }), { a: wrong });
    expect(Object.keys(await messagesOf(form))).toEqual(['a']);
    form.get('a').enter(typed);
    expect(form.value).toEqual({ a: repaired });
  });

  it('shows a constant that is wrong, or under exact lacking, so that it can be chosen', async () => {
    const schema = object({ v: { const: 2 } }, { required: ['v'] });
    for (const form of [formOf(schema, { v: 1 }), formOf(schema, {}, true)]) {
      expect([form.get('v').widget.tag, Object.keys(await messagesOf(form))]).toEqual(['sf-select', ['v']]);
      form.get('v').enter('2');
      expect(form.value).toEqual({ v: 2 });
    }
  });
});

it('takes the post of a new row that is a number or a range of such rows', () => {
  const amount = { $ref: '#/$defs/amount' };
  const $defs = { amount: { anyOf: [whole, object({ min: amount, max: amount }, { required: ['min'] })] } };
  const schema = object({ rows: { type: 'array', items: amount } }, { $defs });
  expect(resultOf(schema, { rows: [1] }, (form) => form.get('rows').addRow({ min: 2 }))).toBe('{"rows":[1,{"min":2}]}');
});

it('builds a schema that extends its root in very many ways', () => {
  const extension = (pos: number) => ({ allOf: [{ $ref: '#' }, object({ [`own${pos}`]: text })] });
  const properties = Object.fromEntries(Array.from({ length: 110 }, (_, pos) => [`part${pos}`, extension(pos)]));
  const value = { part109: { part3: { own3: 'x' } } };
  expect(formOf(object(properties), value).value).toEqual(value);
});

it.each(['radioChoice', 'combobox', 'select'])('keeps the choices of an enum under %s', (widget) => {
  const form = formOf(object({ a: { enum: [1, 'x'] } }), { a: 'x' });
  form.setWidgets({ a: widget });
  form.get('a').enter('1');
  expect(form.value).toEqual({ a: 1 });
});
