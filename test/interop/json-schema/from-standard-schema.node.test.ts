import { Form } from 'limone-forms/form';
import { fromStandardSchema, toJSONSchema } from 'limone-forms/json-schema';
import * as v from 'valibot';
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

  it.each([
    [z.string().regex(/^ab$/i), 'AB'],
    [z.url(), 'https://example.test/é'],
    [z.string().trim().max(1), ' a '],
    [z.coerce.number(), '5'],
    [z.coerce.date(), '2025-06-01'],
    [z.date(), new Date('2025-06-01T08:30:00.250Z')],
    [z.union([z.string(), z.date()]), new Date(0)],
    [z.bigint(), 2n ** 70n],
    [z.iso.time(), '08:30'],
    [z.preprocess((value) => value ?? 'x', z.string()), undefined],
    [z.unknown(), { at: new Date(0), size: 1n }],
    [z.set(z.string()), new Set(['x'])],
  ])('saves what the schema itself accepts (%#)', (a, value) => {
    expect(new Form(fromStandardSchema(z.object({ a })), { appstruct: { a: value } }).value).toEqual({ a: value });
  });

  it("uses the schema's own wording for a blank field, where it has any", () => {
    const schema = z.object({ a: z.string().min(1, 'A, please'), b: z.number('B, please'), c: z.number() });
    expect(errorsOf(fromStandardSchema(schema), {})).toEqual({ a: 'A, please', b: 'B, please', c: 'Required' });
  });

  it('lets the schema judge the length of a list, and a blank that it offers', async () => {
    const schema = z.object({ tags: z.array(z.string()).min(1, 'One, please'), mail: z.email().or(z.literal('')) });
    const form = new Form(fromStandardSchema(schema), { appstruct: { tags: [] } });
    await form.check();
    expect(form.errors).toEqual({ tags: 'One, please' });
    form.get('tags').addRow('a');
    expect(form.value).toEqual({ tags: ['a'], mail: '' });
  });

  it('leaves out a false of its own that a refinement refuses', () => {
    const schema = z.object({ all: z.boolean().optional() }).refine((value) => !('all' in value) || value.all);
    expect(new Form(fromStandardSchema(schema), { appstruct: {} }).value).toStrictEqual({});
  });

  it('finds out in a form that a check is async, and asks it while another field is blank', async () => {
    const schema = z.object({ user: z.string().refine(async (name) => name !== 'root', 'Taken'), city: z.string() });
    const form = new Form(fromStandardSchema(schema), { appstruct: { user: 'root' } });
    await form.check();
    expect(form.errors).toEqual({ user: 'Taken', city: 'Required' });
    const post = new URLSearchParams('user=ann&city=Oslo');
    expect(await new Form(fromStandardSchema(schema)).validateAsync(post)).toEqual({ user: 'ann', city: 'Oslo' });
  });

  it('says what to install for Valibot', () => {
    expect(() => fromStandardSchema(v.string() as never)).toThrow('Install @valibot/to-json-schema');
  });

  it('does not write refinements out as if there were none', () => {
    expect(() => toJSONSchema(fromStandardSchema(Signup))).toThrow('a validator that is code');
  });

  it('refuses a schema that offers no JSON Schema', () => {
    expect(() => fromStandardSchema({ '~standard': {} } as never)).toThrow('offers JSON Schema');
  });
});
