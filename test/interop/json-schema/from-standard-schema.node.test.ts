import { Form } from 'limone-forms/form';
import { fromStandardSchema, toJSONSchema } from 'limone-forms/json-schema';
import { describe, expect, expectTypeOf, it } from 'vitest';
import { z } from 'zod';
import { errorsOf, shownIn } from './support.js';

const Signup = z
  .object({
    email: z.email().meta({ title: 'Your address' }),
    age: z.int().min(18).optional(),
    password: z.string(),
    again: z.string(),
    tags: z.array(z.string().refine((tag) => tag !== 'x', 'Not x')),
  })
  .refine(({ password, again }) => password === again, { path: ['again'], error: 'Differs' });
const valid = { email: 'a@example.com', password: 'p', again: 'p', tags: [] };

describe('fromStandardSchema', () => {
  it('makes typed fields', () => {
    const node = fromStandardSchema(Signup);
    expect(node.children.map(({ title, required }) => [title, required]).slice(0, 2)).toEqual([
      ['Your address', true],
      ['Age', false],
    ]);
    const value = node.deserialize({ ...valid, age: '20' });
    expectTypeOf(value).toEqualTypeOf<z.input<typeof Signup>>();
    expect(value).toEqual({ ...valid, age: 20 });
  });

  it('puts the issues of refinements on their fields', () => {
    expect(errorsOf(fromStandardSchema(Signup), { ...valid, again: 'q', tags: ['a', 'x'] })).toEqual({
      again: 'Differs',
      'tags.1': 'Not x',
    });
  });

  it('gives one message for one mistake', () => {
    expect(errorsOf(fromStandardSchema(Signup), { ...valid, email: 'a' })).toEqual({ email: 'Invalid email address' });
  });

  it("uses the schema's own wording for a field, while others are still blank", () => {
    const schema = z.object({ a: z.string(), rows: z.array(z.object({ b: z.string().min(3, 'Three, please') })) });
    expect(errorsOf(fromStandardSchema(schema), { rows: [{ b: 'abc' }, { b: 'x' }] })).toEqual({
      a: 'Required',
      'rows.1.b': 'Three, please',
    });
  });

  it('reads unions, records, tuples and recursion', () => {
    const Tree = z.object({
      shape: z.discriminatedUnion('kind', [
        z.object({ kind: z.literal('dot') }),
        z.object({ kind: z.literal('line'), to: z.tuple([z.number(), z.number()]) }),
      ]),
      notes: z.record(z.string(), z.boolean()),
      get parts() {
        return z.array(Tree);
      },
    });
    const appstruct = {
      shape: { kind: 'line', to: [1, 2] },
      notes: { a: true },
      parts: [{ shape: { kind: 'dot' }, notes: {}, parts: [] }],
    };
    const form = new Form(fromStandardSchema(Tree), { appstruct });
    expect(shownIn(form.get('shape'))).toEqual(['kind', 'to']);
    expect(new Form(form.node).validate(form.controls())).toEqual(appstruct);
  });

  it('gives the input, before any transform', () => {
    const node = fromStandardSchema(z.object({ a: z.string().transform((text) => text.length) }));
    expect(node.deserialize({ a: 'abc' })).toEqual({ a: 'abc' });
  });

  it('never skips an async check', async () => {
    const schema = z.object({ user: z.string().refine(async (name) => name !== 'root', 'Taken') });
    expect(() => fromStandardSchema(schema).deserialize({ user: 'root' })).toThrow('Pass { async: true }');
    const error = await fromStandardSchema(schema, { async: true })
      .deserializeAsync({ user: 'root' })
      .catch((thrown) => thrown);
    expect(error.asdict()).toEqual({ user: 'Taken' });
  });

  it('does not write refinements out as if there were none', () => {
    expect(() => toJSONSchema(fromStandardSchema(Signup))).toThrow('a validator that is code');
  });

  it('refuses a schema that offers no JSON Schema', () => {
    expect(() => fromStandardSchema({ '~standard': {} } as never)).toThrow('offers JSON Schema');
  });
});
