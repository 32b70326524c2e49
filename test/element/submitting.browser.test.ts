import { Invalid, mapping, type SchemaFormElement, sequence, string } from 'limone-forms';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { buttonNamed, controlOf, mount, setText, settled, shownErrors } from '../support/forms.js';

const schema = mapping({ user: string(), tags: sequence(string()) });
const value = { user: 'ada', tags: ['a', 'b', 'c'] };
const notice = (form: Element): string | undefined => form.querySelector('.sf-notice[role=alert] p')?.textContent;
const NOT_SENT = 'The form could not be sent. What you entered is still here.';

afterEach(() => void vi.restoreAllMocks());

/** A form whose submits stay open until the test answers them. */
async function pendingForm(way: 'ajax' | 'waitUntil', properties: Partial<SchemaFormElement> = {}) {
  const form = await mount(schema, {
    value,
    ...(way === 'ajax' && { ajax: true, action: '/save?x=1' }),
    ...properties,
  });
  const open: { resolve(result: unknown): void; reject(reason: unknown): void }[] = [];
  const ask = (): Promise<never> => new Promise((resolve, reject) => open.push({ resolve: resolve as never, reject }));
  const fetch = vi.spyOn(window, 'fetch').mockImplementation(ask);
  if (way === 'waitUntil') form.addEventListener('form-submit', ({ detail }) => detail.waitUntil(ask()));
  const events: string[] = [];
  for (const type of ['form-success', 'form-failure', 'form-invalid'])
    form.addEventListener(type, () => events.push(type));
  const press = async (name = 'Submit'): Promise<void> => {
    buttonNamed(form, name).click();
    await settled(form);
  };
  const answer = async (result: unknown): Promise<void> => {
    open.at(-1)![result instanceof Error ? 'reject' : 'resolve'](result);
    await expect.poll(() => form.busy).toBe(false);
    await settled(form);
  };
  return { form, open, fetch, events, press, answer };
}

const refusal = (errors: object): Response => Response.json({ errors }, { status: 422 });

describe.each(['ajax', 'waitUntil'] as const)('%s', (way) => {
  it('is pending until the reply, and sends once', async () => {
    const { form, open, events, press, answer } = await pendingForm(way);
    const state = (): unknown => [form.querySelector('form')!.ariaBusy, buttonNamed(form, 'Submit').ariaDisabled];
    await setText(form, 'user', 'bo');
    await press();
    await press();
    expect([open.length, state(), events]).toEqual([1, ['true', 'true'], []]);
    await answer(new Response(null, { status: 204 }));
    expect([state(), events, form.dirty]).toEqual([[null, null], ['form-success'], false]);
  });

  it('puts the errors of a 4xx reply on the fields, until they are edited', async () => {
    const { form, open, events, press, answer } = await pendingForm(way);
    await press();
    await answer(refusal({ user: 'Taken', 'tags.1': ['Rude'] }));
    expect([shownErrors(form), events]).toEqual([{ user: 'Taken', 'tags.1': 'Rude' }, ['form-invalid']]);
    await setText(form, 'user', 'bo');
    expect(shownErrors(form)).toEqual({ 'tags.1': 'Rude' });
    await press();
    expect(open).toHaveLength(2);
  });

  it('moves a late error with its row, and drops one about text that has changed', async () => {
    const { form, press, answer } = await pendingForm(way);
    await press();
    form.form.get('tags').removeRow(0);
    await setText(form, 'user', 'bo');
    await answer(refusal({ user: 'Taken', 'tags.0': 'About a', 'tags.1': 'About b' }));
    expect(shownErrors(form)).toEqual({ 'tags.0': 'About b' });
  });

  it.each([
    ['a network failure', () => new TypeError('Failed to fetch')],
    ['a 5xx', () => Response.json({ errors: { user: 'Oops' } }, { status: 503 })],
    ['a 4xx without errors', () => new Response('<h1>Not found</h1>', { status: 404 })],
  ])('keeps the input after %s, and offers a retry', async (_, failure) => {
    const { form, events, press, answer } = await pendingForm(way);
    await setText(form, 'user', 'bo');
    await press();
    await answer(failure());
    expect([notice(form), controlOf(form, 'user').value, form.dirty]).toEqual([NOT_SENT, 'bo', true]);
    await press('Try again');
    await answer(new Response('ok'));
    expect([notice(form), events]).toEqual([undefined, ['form-failure', 'form-success']]);
  });

  it('sends nothing while the form is invalid', async () => {
    const { open, events, press } = await pendingForm(way, { value: {} });
    await press();
    expect([open, events]).toEqual([[], ['form-invalid']]);
  });
});

describe('ajax', () => {
  it("sends the native post's controls and the button, in the body or the query", async () => {
    const buttons = [{ name: 'save', value: 'now' }];
    const wire =
      '_charset_=UTF-8&__formid__=deform&user=ada&__start__=tags%3Asequence&__end__=tags%3Asequence&save=now';
    const { form, fetch, press, answer } = await pendingForm('ajax', { buttons, value: { user: 'ada', tags: [] } });
    for (const method of ['post', 'get']) {
      await Object.assign(form, { method }).updateComplete;
      await press('Save');
      await answer(new Response('ok'));
    }
    const sent = fetch.mock.calls.map(([url, init]) => [init!.method, (url as URL).search, init!.body?.toString()]);
    expect(sent).toEqual([
      ['POST', '?x=1', wire],
      ['GET', `?${wire}`, undefined],
    ]);
  });

  it('sends nothing if form-submit is cancelled', async () => {
    const { form, open, press } = await pendingForm('ajax');
    form.addEventListener('form-submit', (event) => event.preventDefault());
    await press();
    expect([open, form.busy]).toEqual([[], false]);
  });
});

describe('waitUntil', () => {
  it.each([
    ['an object', () => ({ errors: { user: 'Taken' } })],
    ['an Invalid', () => new Invalid(schema).set('user', 'Taken')],
  ])('takes errors from %s', async (_, result) => {
    const { form, press, answer } = await pendingForm('waitUntil');
    await press();
    await answer(result());
    expect(shownErrors(form)).toEqual({ user: 'Taken' });
  });

  it('holds back the post, and says so if an edit in the meantime stopped it', async () => {
    const { form, fetch, press, answer } = await pendingForm('waitUntil', { ajax: true });
    await press();
    await setText(form, 'user', '');
    await answer('done');
    expect([fetch.mock.calls, notice(form)]).toEqual([[], NOT_SENT]);
  });
});

describe('buttons', () => {
  async function withButtons(buttons: SchemaFormElement['buttons'], given: object = {}) {
    const form = await mount(schema, { buttons, value: given });
    const submits: unknown[] = [];
    form.addEventListener('form-submit', ({ detail }) => submits.push([detail.button, detail.appstruct]));
    return { form, submits };
  }

  it('skip validation for Cancel or on request, and submit only if they are enabled submit buttons', async () => {
    const { form, submits } = await withButtons([
      'save',
      'cancel',
      { name: 'later', title: '<Later>', validate: false },
      { name: 'off', validate: false, disabled: true },
      { name: 'plain', validate: false, type: 'button' },
    ]);
    for (const name of ['Cancel', '<Later>', 'Off', 'Plain']) buttonNamed(form, name).click();
    await settled(form);
    expect([submits, shownErrors(form)]).toEqual([
      [
        ['cancel', undefined],
        ['later', undefined],
      ],
      {},
    ]);
  });

  it('are never Cancel when Enter is pressed in a box', async () => {
    const { form, submits } = await withButtons('cancel save', value);
    controlOf(form, 'user').focus();
    await userEvent.keyboard('{Enter}');
    expect(submits).toEqual([['save', value]]);
  });

  it('reset the form', async () => {
    const { form } = await withButtons('save reset', value);
    await setText(form, 'user', 'bo');
    buttonNamed(form, 'Reset').click();
    await settled(form);
    expect(controlOf(form, 'user').value).toBe('ada');
  });

  it('are live links only if they are enabled and safe', async () => {
    const { form } = await withButtons([
      { link: '/a' },
      { link: '/b', disabled: true },
      { link: 'javascript:alert(1)' },
    ]);
    expect([...form.querySelectorAll('a')].map((link) => link.getAttribute('href'))).toEqual(['/a', null, null]);
  });
});
