import * as s from 'limone-forms/schema';
import { expect, it, vi } from 'vitest';

const isFree: s.AsyncValidator<string> = async (_, name) => name !== 'root' || 'Taken';
const users = (asyncValidator = isFree) =>
  s.mapping({
    age: s.integer(),
    names: s.sequence(s.string({ name: 'name', validator: s.length(2), asyncValidator })),
  });
const errorsOf = (reading: Promise<unknown>) => reading.catch((error: s.Invalid) => error.asdict());

it('reports async and other errors in one tree, and asks only about values that passed', async () => {
  const asked = vi.fn(isFree);
  expect(await errorsOf(users(asked).deserializeAsync({ age: 'x', names: ['a', 'root', 'al'] }))).toEqual({
    age: '"x" is not a number',
    'names.0': 'Shorter than minimum length 2',
    'names.1': 'Taken',
  });
  expect(asked.mock.calls.map(([, name]) => name)).toEqual(['root', 'al']);
  expect(await users().deserializeAsync({ age: '1', names: ['al'] })).toEqual({ age: 1, names: ['al'] });
});

it('is refused by the synchronous calls, also where no value reaches the check', () => {
  for (const call of ['deserialize', 'safeDeserialize'] as const)
    expect(() => users()[call]({ age: '1', names: [] })).toThrow('"name" has an async validator. Use deserializeAsync');
});

it('does not take a check that fails for a pass', async () => {
  const failing = users(() => Promise.reject(new Error('Offline')));
  await expect(failing.deserializeAsync({ age: '1', names: ['al'] })).rejects.toThrow('Offline');
});

it('hands its signal to the checks, and rejects once that is aborted', async () => {
  const controller = new AbortController();
  const asked = vi.fn(isFree);
  const reading = users(asked).deserializeAsync({ age: '1', names: ['al'] }, controller);
  controller.abort(new Error('Too late'));
  await expect(reading).rejects.toThrow('Too late');
  expect(asked.mock.calls[0]![2].signal.aborted).toBe(true);
});

it('does not ask about a hidden field', async () => {
  const schema = s.mapping({ on: s.boolean(), name: s.string({ when: { field: 'on' }, asyncValidator: isFree }) });
  expect(await schema.deserializeAsync({ on: 'false', name: 'root' })).toEqual({ on: false });
});
