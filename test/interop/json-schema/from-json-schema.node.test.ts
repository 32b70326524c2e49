import { Form } from 'limone-forms/form';
import { fromJSONSchema, JSONSchemaError, type Unsupported } from 'limone-forms/json-schema';
import { describe, expect, it } from 'vitest';
import { openapi, order, pydantic, settings } from './samples.js';
import { ajvs, errorsOf, shownIn } from './support.js';

const object = (properties: object, rest: object = {}) => ({ type: 'object', properties, ...rest });
const formOf = (schema: object, appstruct?: unknown) => new Form(fromJSONSchema(schema), { appstruct });
const problemOf = (schema: object, value: unknown) => errorsOf(fromJSONSchema(object({ v: schema })), { v: value });
const labelsOf = (schema: object) => (fromJSONSchema(schema).widget as { values?: unknown }).values;

describe('schemas as people write them', () => {
  const service = { name: 'api', port: 80, 'log-level': 'info', tls: false };
  const purchase = { id: 'A-17', email: 'a@example.com', delivery: null, country: 'NL', payment: { iban: 'NL1' } };

  it.each([
    ['07', settings, { ...service, $schema: './s.json', command: ['a', 'b'], env: { HOME: '/' }, window: [1, 2] }],
    ['07', settings, { ...service, command: 'run', regions: ['us', 'eu'], sampleRate: 0.15 }],
    ['2019', order, purchase],
    ['2019', order, { ...purchase, country: 'US', zip: '12345', coupon: 'X', source: 'mail', delivery: '2024-02-29' }],
    ['2020', pydantic, { full_name: 'A', role: 'admin', joined: '2024-02-03T10:30:00.120-05:00', salary: '1.50' }],
    ['2020', pydantic, { full_name: 'A', role: 'admin', extra: { a: [1], b: 'x', c: 2, d: false }, reports: [] }],
  ] as const)('give back valid JSON untouched, in the page and on a server (%#)', (draft, schema, value) => {
    const form = formOf(schema, value);
    expect(form.value).toMatchObject(value);
    expect(ajvs[draft].validate(schema, form.value)).toBe(true);
    expect(JSON.parse(JSON.stringify(form.value))).toStrictEqual(form.value);
    expect(formOf(schema, value).validate(form.controls())).toEqual(form.value);
  });

  it('put each problem on its field', () => {
    const value = { name: 'A', port: 0, sampleRate: 0.12, window: [1], env: { home: '/' }, tls: true };
    expect(errorsOf(fromJSONSchema(settings), value)).toEqual({
      name: 'String does not match expected pattern',
      port: '0 is less than minimum value 1',
      sampleRate: 'Must be a multiple of 0.05',
      'window.1': 'Required',
      'env.__entries__.0.key': 'String does not match expected pattern',
      certificate: 'Required',
    });
  });

  it('start from their defaults, and title fields by name where the title is a class name', () => {
    expect(formOf(settings).cstruct).toMatchObject({ port: '8080', 'log-level': 'info' });
    expect(formOf(pydantic).get('home').title).toBe('Home');
    expect(formOf(settings).get('log-level').title).toBe('Log Level');
  });

  it('keep a part that recurs closed until it is asked for', () => {
    expect(formOf(pydantic).get('deputy').absent).toBe(true);
    const value = { full_name: 'A', deputy: { full_name: 'B', deputy: { full_name: 'C' } } };
    expect(formOf(pydantic, value).value).toMatchObject(value);
    expect(errorsOf(fromJSONSchema(pydantic), { full_name: 'A', reports: [{ full_name: 'B', deputy: {} }] })).toEqual({
      'reports.0.deputy.full_name': 'Required',
    });
  });
});

describe('OpenAPI', () => {
  const node = fromJSONSchema(openapi, { pointer: '#/components/schemas/Vehicle' });

  it('chooses a branch by its discriminator, and does not ask for a read-only property', () => {
    const form = new Form(node, { appstruct: { kind: 'car', plate: 'A', seats: 4 } });
    expect(shownIn(form)).toEqual(['kind', 'id', 'plate', 'note', 'seats']);
    expect(form.value).toEqual({ kind: 'car', plate: 'A', seats: 4 });
    form.get('kind').enter('truck');
    expect(shownIn(form)).toEqual(['kind', 'id', 'plate', 'note', 'load']);
    expect(form.value).toEqual({ kind: 'truck', plate: 'A' });
  });

  it('reads nullable, int32 and a bound that is a flag', () => {
    expect(errorsOf(node, { kind: 'truck', plate: 'A', note: null, load: 0 })).toEqual({
      load: 'Must be greater than 0',
    });
    expect(errorsOf(node, { kind: 'car', plate: 'A', seats: 2 ** 31 })).toEqual({
      seats: '2147483648 is greater than maximum value 2147483647',
    });
  });

  it('asks which schema is meant', () => {
    expect(() => fromJSONSchema(openapi)).toThrow('such as "#/components/schemas/Base"');
    expect(() => fromJSONSchema(openapi, { pointer: '#/components/schemas/Cra' })).toThrow('Did you mean "Car"?');
  });
});

describe('keywords', () => {
  it.each([
    [{ type: 'number', multipleOf: 0.01 }, 19.99, 19.999],
    [{ type: 'number', multipleOf: 0.1 }, 0.3, 0.30000000000000004],
    [{ type: 'number', multipleOf: 1e-8 }, 1e21, 1e-9],
    [{ type: 'integer', exclusiveMaximum: 3 }, 2, 3],
    [{ type: 'string', pattern: 'b' }, 'abc', 'ac'],
    [{ type: 'string', pattern: '^\\p{L}+$' }, 'é', '1'],
    [{ type: 'string', maxLength: 2 }, '😀😀', 'abc'],
    [{ type: 'string', format: 'date', formatMinimum: '2024-01-01' }, '2024-01-01', '2023-12-31'],
    [{ allOf: [{ type: 'integer', minimum: 1 }, { maximum: 2 }] }, 2, 3],
    [
      { type: 'array', uniqueItems: true },
      [{ a: 1 }, { a: 2 }],
      [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ],
    ],
    [{ type: 'array', prefixItems: [{ type: 'string' }], items: false }, ['a'], ['a', 'b']],
    [{ type: 'array', contains: { const: 1 }, maxContains: 1 }, [1, 2], [1, 1]],
    [{ oneOf: [{ type: 'integer' }, { type: 'number' }] }, 1.5, 1],
    [{ anyOf: [{ type: 'integer' }, { type: 'null' }] }, null, 1.5],
    [{ type: 'string', not: { const: 'root' } }, 'a', 'root'],
    [{ enum: [1, '1', true] }, '1', 2],
  ])('%j takes %j and refuses %j', (schema, good, bad) => {
    expect(fromJSONSchema(object({ v: schema })).deserialize({ v: good })).toEqual({ v: good });
    expect(Object.keys(problemOf(schema, bad))).toEqual([expect.stringMatching(/^v/)]);
  });

  it('labels choices by their titles', () => {
    const labels = [
      ['1', 'One'],
      ['2', 'Two'],
    ];
    expect(
      labelsOf({
        oneOf: [
          { const: 1, title: 'One' },
          { const: 2, title: 'Two' },
        ],
      }),
    ).toEqual(labels);
    expect(labelsOf({ enum: [1, 2], enumNames: ['One', 'Two'] })).toEqual(labels);
  });

  it('gives a blank the meaning that the schema allows', () => {
    const properties = {
      a: { type: 'string' },
      b: { type: ['string', 'null'] },
      c: { type: 'array' },
      d: { const: 2 },
    };
    expect(formOf(object(properties, { required: ['b', 'c', 'd'] })).value).toStrictEqual({ b: null, c: [], d: 2 });
  });

  it('keeps a read-only value, whatever is posted', () => {
    const form = formOf(object({ id: { type: 'integer', readOnly: true } }), { id: 7 });
    expect(form.validate([['id', '8']])).toEqual({ id: 7 });
  });

  it.each([
    [{ type: 'array', items: { type: ['array', 'null'], items: { type: 'number' } } }, [null, [], [1]]],
    [object({ flags: { type: 'array', items: { type: 'boolean' } } }), { flags: [false, false] }],
  ])('reads on a server what looks blank as the page does (%#)', (v, value) => {
    const form = () => formOf(object({ v }), { v: value });
    expect(form().value).toEqual({ v: value });
    expect(form().validate(form().controls())).toEqual({ v: value });
  });

  it('keeps a null that leaving out would change', () => {
    const schema = object({
      n: { type: ['integer', 'null'], default: 5 },
      free: { type: 'object' },
      list: { type: 'array' },
    });
    const value = { n: null, free: { a: null }, list: [null, 1] };
    expect(formOf(schema, value).value).toEqual(value);
    expect(formOf(schema, value).validate(formOf(schema, value).controls())).toEqual(value);
  });

  it('keeps loaded properties that have no field', () => {
    expect(formOf(object({ a: { type: 'string' } }), { a: 'x', b: [1] }).value).toEqual({ a: 'x', b: [1] });
  });

  it.each(['dependencies', 'dependentRequired'])('requires by %s, also while another field is wrong', (keyword) => {
    const node = fromJSONSchema(
      object(
        { card: { type: 'string' }, cvc: { type: 'string' }, n: { type: 'integer' } },
        { [keyword]: { card: ['cvc'] } },
      ),
    );
    expect(errorsOf(node, {})).toEqual({});
    expect(errorsOf(node, { card: '1' })).toEqual({ cvc: 'Required' });
    expect(Object.keys(errorsOf(node, { card: '1', n: 'x' })).sort()).toEqual(['cvc', 'n']);
    expect(Object.keys(errorsOf(node, { n: 'x' }))).toEqual(['n']);
  });

  it('shows the fields of a dependency whose branches go by a value', () => {
    const form = formOf(
      object(
        { pet: { enum: ['no', 'yes'] } },
        {
          dependencies: {
            pet: {
              oneOf: [
                { properties: { pet: { enum: ['no'] } } },
                { properties: { pet: { enum: ['yes'] }, age: { type: 'integer' } }, required: ['age'] },
              ],
            },
          },
        },
      ),
    );
    expect(shownIn(form)).toEqual(['pet']);
    form.get('pet').enter('yes');
    form.get('age').enter('3');
    expect(form.value).toEqual({ pet: 'yes', age: 3 });
    form.get('pet').enter('no');
    expect(form.value).toEqual({ pet: 'no' });
  });

  it('asks for one of several properties', () => {
    const schema = object(
      { email: { type: 'string' }, phone: { type: 'string' } },
      { anyOf: [{ required: ['email'] }, { required: ['phone'] }] },
    );
    expect(errorsOf(fromJSONSchema(schema), {})).toEqual({ '': 'Fill in one of these: Email, Phone' });
  });

  it('refuses a key that two rows have', () => {
    const rows = [
      { key: 'a', value: '1' },
      { key: 'a', value: '2' },
    ];
    expect(problemOf({ additionalProperties: { type: 'integer' } }, { __entries__: rows })).toEqual({
      'v.__entries__.1.key': 'Already in the list',
    });
  });

  it('treats __proto__ and constructor as ordinary keys', () => {
    const text = '{"__proto__":"a","constructor":"b"}';
    const declared = JSON.parse('{"properties":{"__proto__":{"type":"string"},"constructor":{"type":"string"}}}');
    for (const schema of [declared, { additionalProperties: { type: 'string' } }]) {
      const form = formOf(schema, JSON.parse(text));
      expect(JSON.stringify(formOf(schema).validate(form.controls()))).toBe(text);
    }
    expect(errorsOf(fromJSONSchema({ ...declared, required: ['constructor'] }), {})).toEqual({
      constructor: 'Required',
    });
  });

  it.each([
    ['an escaped pointer', { $ref: '#/$defs/a~1b%20c' }, { 'a/b c': { type: 'integer' } }],
    ['an anchor', { $ref: '#n' }, { a: { $anchor: 'n', type: 'integer' } }],
    ['an $id', { $ref: 'n.json' }, { a: { $id: 'n.json', type: 'integer' } }],
  ])('follows %s', (_, v, $defs) => {
    expect(fromJSONSchema(object({ v }, { $defs })).deserialize({ v: '3' })).toEqual({ v: 3 });
  });
});

describe('what cannot be enforced', () => {
  const schema = object({
    a: { $ref: 'other.json' },
    b: { type: 'string', format: 'phone' },
    c: { type: 'string', pattern: '(?P<x>a)' },
    'd/e': { type: 'string', minlength: 2 },
    f: { type: 'string', 'x-hint': 1, examples: ['a'], deprecated: true },
  });

  it('throws with its pointer', () => {
    expect(() => fromJSONSchema(schema)).toThrow(JSONSchemaError);
    expect(() => fromJSONSchema(schema)).toThrow('#/properties/b/format: the format "phone" is unknown');
  });

  it('is reported one by one to onUnsupported', () => {
    const heard: Unsupported[] = [];
    fromJSONSchema(schema, { onUnsupported: (unsupported) => heard.push(unsupported) });
    expect(heard.map(({ pointer }) => pointer).sort()).toEqual([
      '#/properties/a/$ref',
      '#/properties/b/format',
      '#/properties/c/pattern',
      '#/properties/d~1e/minlength',
    ]);
  });

  it('is enforced once its format has a check', () => {
    const node = fromJSONSchema({ type: 'string', format: 'phone' }, { formats: { phone: /^\+\d+$/g } });
    expect(['+1', '+1', '1'].map((text) => node.safeDeserialize(text).ok)).toEqual([true, true, false]);
  });
});

describe('a malformed schema', () => {
  const nested = (levels: number): object => (levels ? object({ a: nested(levels - 1) }) : {});

  it.each([
    [[], 'at #: expected a schema'],
    [{ type: 'strnig' }, 'at #/type: unknown type "strnig". Did you mean "string"?'],
    [object({ a: { required: true } }), 'at #/properties/a/required: expected a list of names'],
    [{ minimum: '1' }, 'at #/minimum: expected a number'],
    [{ $ref: '#/$defs/a' }, 'at #/$ref: "#/$defs/a" points to nothing'],
    [{ allOf: [{ $ref: '#' }] }, 'refers to itself without end'],
    [nested(101), 'the limit "depth" is 100'],
  ])('is refused with the place (%#)', (schema, text) => {
    expect(() => fromJSONSchema(schema)).toThrow(text);
  });
});
