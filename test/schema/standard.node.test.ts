import { sValidator } from '@hono/standard-validator';
import { Hono } from 'hono';
import { makeContentType } from 'limone-forms/content';
import * as s from 'limone-forms/schema';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { jack, PersonSchema } from '../support/person.js';
import { outcome } from './outcome.js';

async function postTo(schema: s.StandardSchema, body: unknown) {
  const app = new Hono().post('/', sValidator('json', schema), (context) => context.json(context.req.valid('json')));
  const headers = { 'content-type': 'application/json' };
  const reply = await app.request('/', { method: 'POST', headers, body: JSON.stringify(body) });
  return [reply.status, await reply.json()];
}

describe.each([
  ['a node', PersonSchema],
  ['a content type', makeContentType(PersonSchema, 'Person')],
])("%s in Hono's router", (_, schema) => {
  it('gives the typed value', async () => {
    expect(await postTo(schema, { ...jack, age: '52' })).toEqual([200, jack]);
  });

  it('gives issues with their paths', async () => {
    expect(await postTo(schema, { ...jack, friends: [['t', 'Jim']] })).toMatchObject([
      400,
      { error: [{ message: '"t" is not a number', path: ['friends', 0, 0] }] },
    ]);
  });
});

it('awaits async checks for a consumer', async () => {
  const schema = s.mapping({ name: s.string({ asyncValidator: async () => 'Taken' }) });
  expect(await postTo(schema, { name: 'a' })).toMatchObject([400, { error: [{ message: 'Taken', path: ['name'] }] }]);
});

it.each([
  ['Zod', z.object({ rows: z.array(z.object({ n: z.number().max(1, 'Big') })) })],
  ['Valibot', v.object({ rows: v.array(v.object({ n: v.pipe(v.number(), v.maxValue(1, 'Big')) })) })],
])('puts the issues of %s on the right fields', (_, validator) => {
  const schema = s.mapping({ rows: s.sequence(s.mapping({ n: s.integer() })) }, { validator });
  expect(outcome(schema, { rows: [{ n: '1' }, { n: '2' }] })).toEqual({ errors: { 'rows.1.n': 'Big' } });
  expect(outcome(schema, { rows: [{ n: '1' }] })).toEqual({ rows: [{ n: 1 }] });
});

it('takes an async Standard Schema as asyncValidator only', async () => {
  const check = z.string().refine(async () => false, 'No');
  await expect(s.string({ asyncValidator: check }).deserializeAsync('a')).rejects.toThrow('No');
  expect(() => s.string({ validator: check }).deserialize('a')).toThrow('Give it as asyncValidator');
});
