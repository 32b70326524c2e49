import { integer, mapping, sequence, string } from 'limone-forms/schema';
import { expect, it } from 'vitest';
import { reasonsIn } from '../../src/element/submit/server/reasons.js';

const schema = mapping({ firstName: string(), title: string(), lines: sequence(mapping({ unit_price: integer() })) });
const both = { firstName: ['A'], 'lines.1.unit_price': ['B'] };
const pair = (one: (path: (string | number)[], text: string) => unknown) => [
  one(['firstName'], 'A'),
  one(['lines', 1, 'unit_price'], 'B'),
];
const issues = pair((path, message) => ({ code: 'custom', path, message }));

it.each<[string, unknown]>([
  ['our own', { errors: { firstName: 'A', 'lines.1.unit_price': ['B'] } }],
  ['RFC 9457', { title: 'Invalid', errors: pair((path, detail) => ({ pointer: `#/${path.join('/')}`, detail })) }],
  ['RFC 7807', { 'invalid-params': pair((path, reason) => ({ name: path.join('.'), reason })) }],
  ['FastAPI', { detail: pair((path, msg) => ({ type: 'value_error', loc: ['body', ...path], msg, input: { a: 1 } })) }],
  ['Django REST', { first_name: ['A'], lines: [{}, { unit_price: ['B'] }] }],
  ['Django REST, rows by number', { firstName: ['A'], lines: { 1: { unit_price: ['B'] } } }],
  ['ASP.NET', { title: 'Errors', status: 400, errors: { FirstName: ['A'], '$.Lines[1].UnitPrice': ['B'] } }],
  ["Zod's issues", { issues }],
  ['a bare list of issues', issues],
  ['issues in an error', { success: false, error: { name: 'ZodError', issues } }],
  ['a list as the error', { error: issues }],
  ['steps that are objects', { issues: pair((path, message) => ({ path: path.map((key) => ({ key })), message })) }],
  [
    "Zod's tree",
    {
      errors: [],
      properties: {
        firstName: { errors: ['A'] },
        lines: { errors: [], items: [null, { errors: [], properties: { unit_price: { errors: ['B'] } } }] },
      },
    },
  ],
  [
    'JSON:API',
    { errors: pair((path, detail) => ({ source: { pointer: `/data/attributes/${path.join('/')}` }, detail })) },
  ],
  ['nested errors', { errors: { firstName: [{ message: 'A', code: 'x' }], lines: [null, { unit_price: 'B' }] } }],
])('puts each message on its field for %s', (_, body) => {
  expect(reasonsIn(body, schema).errors).toEqual(both);
});

it.each<[unknown, object, string?]>([
  [{ message: 'Closed' }, {}, 'Closed'],
  [{ title: 'Conflict', detail: 'Closed', status: 409 }, {}, 'Closed'],
  [{ error: { message: 'Closed', code: 7 } }, {}, 'Closed'],
  [' Closed\n', {}, 'Closed'],
  [{ errors: ['A', 'B'] }, { '': ['A', 'B'] }],
  [{ message: ['A'], error: 'Bad Request' }, { '': ['A'] }, 'Bad Request'],
  [
    { non_field_errors: ['A'], title: ['B'] },
    { '': ['A'], title: ['B'] },
  ],
  [
    { formErrors: ['A'], fieldErrors: { title: ['B'] } },
    { '': ['A'], title: ['B'] },
  ],
  [{ errors: { lines: [{ title: 'B' }] } }, { 'lines.0.title': ['B'] }],
  [{ errors: { 'gone.away': 'A', ['__proto__']: 'B' } }, { 'gone.away': ['A'], ['__proto__']: ['B'] }],
  [{ trace: ['at line 3'], code: 'E7' }, {}],
  [null, {}],
  [7, {}],
])('reads %j', (body, errors, summary = undefined) => {
  const rows = mapping({ title: string(), lines: sequence(mapping({ title: string() })) });
  expect(reasonsIn(body, rows)).toEqual({ errors, summary });
});

it('finds nothing in data that has no end', () => {
  const errors: unknown[] = ['A'];
  errors.push(errors);
  expect(reasonsIn({ errors }, schema).errors).toEqual({});
});

it('takes a key for the field of that name, where there is one', () => {
  const contact = mapping({ message: string(), data: mapping({ detail: string() }), 'a.b': string() });
  const body = { message: ['A'], data: { detail: 'B' }, 'a.b': ['C'] };
  expect(reasonsIn(body, contact).errors).toEqual({ message: ['A'], 'data.detail': ['B'], 'a.b': ['C'] });
});
