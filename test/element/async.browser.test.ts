import { Form, Invalid, length, mapping, string } from 'limone-forms';
import { afterEach, expect, it, vi } from 'vitest';
import { controlOf, mount, posted, setText, settled, shownErrors, submit } from '../support/forms.js';

afterEach(() => void vi.useRealTimers());

/** A form whose async check answers when the test says so. */
async function signUp() {
  const asked = [];
  const asyncValidator = (node, value, { signal }) =>
    new Promise<void>((pass, fail) =>
      asked.push({ value, signal, pass, fail, refuse: () => fail(new Invalid(node, 'Taken')) }),
    );
  const schema = mapping({ user: string({ validator: length({ min: 3 }), asyncValidator }) });
  const element = await mount(undefined, { form: new Form(schema, { debounce: 1 }) });
  const question = (index) => vi.waitUntil(() => asked[index], 5000);
  return { element, asked, question };
}

it('asks once for a burst of typing, with a pending mark until the answer', async () => {
  const { element, asked } = await signUp();
  element.form.configure({ debounce: 300 });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  for (const text of ['abc', 'abcd', 'abcde']) {
    await setText(element, 'user', text);
    vi.advanceTimersByTime(299);
  }
  expect(asked).toEqual([]);
  vi.advanceTimersByTime(1);
  vi.useRealTimers();
  expect(asked.map(({ value }) => value)).toEqual(['abcde']);
  expect(element.querySelector('.sf-pending')).not.toBeNull();
  expect(controlOf(element, 'user').ariaBusy).toBe('true');
  asked[0].refuse();
  await settled(element);
  expect([shownErrors(element), element.querySelector('.sf-pending')]).toEqual([{ user: 'Taken' }, null]);
});

it('aborts a check of text that has changed, and drops its late answer', async () => {
  const { element, question } = await signUp();
  await setText(element, 'user', 'abc');
  const stale = await question(0);
  await setText(element, 'user', 'ab');
  expect(stale.signal.aborted).toBe(true);
  stale.refuse();
  await settled(element);
  expect([shownErrors(element), element.querySelector('.sf-pending')]).toEqual([{}, null]);
});

it('has a submit wait for the answer, and asks no second time', async () => {
  const { element, asked, question } = await signUp();
  await setText(element, 'user', 'abc');
  const submitted = vi.fn();
  const outcome = submit(element).then(submitted);
  await question(0);
  await settled(element);
  expect([element.busy, element.value, submitted.mock.calls]).toEqual([true, undefined, []]);
  asked[0].pass();
  await outcome;
  expect([submitted.mock.calls[0]![0].appstruct, asked.length]).toEqual([{ user: 'abc' }, 1]);
});

it('takes a check that fails for no pass, and asks again at the next submit', async () => {
  const { element, question } = await signUp();
  await setText(element, 'user', 'abc');
  const first = submit(element);
  (await question(0)).fail(new Error('offline'));
  expect(await first).toBeUndefined();
  expect(shownErrors(element)).toEqual({ user: 'This could not be checked. Try again.' });
  const second = submit(element);
  (await question(1)).pass();
  expect((await second)!.appstruct).toEqual({ user: 'abc' });
});

it('gives the answer that a server gives', async () => {
  const asyncValidator = async (node, value) => (value === 'root' ? node.raiseInvalid('Taken') : undefined);
  const schema = mapping({ user: string({ asyncValidator }) });
  const element = await mount(schema, { value: { user: 'root' } });
  await submit(element);
  expect(shownErrors(element)).toEqual({ user: 'Taken' });
  await expect(new Form(schema).validateAsync(posted(element))).rejects.toMatchObject({ errors: { user: 'Taken' } });
  expect(() => new Form(schema).validate(posted(element))).toThrow(/async/i);
});
