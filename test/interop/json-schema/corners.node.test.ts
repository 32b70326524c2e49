import { Form } from 'limone-forms/form';
import { fromJSONSchema } from 'limone-forms/json-schema';
import { expect, it } from 'vitest';
import { errorsOf } from './support.js';

it.each([
  ['a group', { type: 'object', properties: { b: { type: 'string' } } }],
  ['a constant', { const: [1] }],
  ['a nullable text', { type: ['string', 'null'] }],
])('does not take a blank group for being there because it requires %s', (_, a) => {
  const y = { type: 'object', properties: { a, c: { type: 'string' } }, required: ['a'] };
  const node = fromJSONSchema({
    type: 'object',
    properties: { y },
    if: { required: ['y'] },
    then: { properties: { s: { type: 'string' } }, required: ['s'] },
  });
  expect(errorsOf(node, {})).toEqual({});
  expect(errorsOf(node, { y: { c: 'x' } })).toHaveProperty('s', 'Required');
});

it('takes an integer that is too large to be exact from a schema or a file, and refuses one that is typed', () => {
  const form = new Form(fromJSONSchema({ type: 'object', properties: { n: { type: 'integer', default: 2 ** 53 } } }));
  expect([form.get('n').pstruct, form.value]).toEqual(['9007199254740992', { n: 2 ** 53 }]);
  form.get('n').enter('9007199254740993');
  expect(form.value).toBeUndefined();
});

it('leaves out a default that the schema accepts and the field cannot show', () => {
  const node = fromJSONSchema({ type: 'object', properties: { port: { required: ['a'], default: 8080 } } });
  expect(new Form(node).value).toEqual({});
});

it('lets a condition see the shown one of two fields that share a name, in a form', () => {
  const s = (type: string) => ({ properties: { s: { type } } });
  const y = {
    properties: { on: { type: 'boolean' } },
    if: { properties: { on: { const: true } } },
    then: s('array'),
    else: s('string'),
  };
  const schema = {
    properties: { y },
    required: ['y'],
    if: { required: ['y'] },
    then: { properties: { n: { type: 'integer' } } },
  };
  const appstruct = { y: { on: false, s: 'text' }, n: 0 };
  const node = fromJSONSchema(schema);
  expect(new Form(node).validate(new Form(node, { appstruct }).controls())).toEqual(appstruct);
});
