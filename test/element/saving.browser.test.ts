// Nothing counts as saved until it is.
import * as sf from 'limone-forms';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { controlOf, mount, setText, settled, shownErrors, submit } from '../support/forms.js';

const { boolean, drop, mapping, sequence, string } = sf;
const note = mapping({ title: string(), body: string() });
const Note = sf.makeContentType(note, 'Note');
const one = { title: 'One', body: 'first' };
const two = { title: 'Two', body: 'second' };

function draftOf(key: string): string | null {
  window.dispatchEvent(new Event('pagehide'));
  return localStorage.getItem(`limone-forms:draft:${key}`);
}

const clearDrafts = () => ['note:1', 'note:2'].forEach(sf.clearDraft);

beforeEach(clearDrafts);
afterEach(() => void vi.restoreAllMocks());

/** A form with an edit, whose saves stay open until the test settles them. */
async function editing(way: string, properties: Partial<sf.SchemaFormElement> = {}) {
  const element = await mount(note, { value: one, draft: 'note:1', ajax: way === 'ajax', ...properties });
  const saves: (PromiseWithResolvers<unknown> & { signal?: AbortSignal })[] = [];
  const save = (signal?: AbortSignal) => saves[saves.push({ ...Promise.withResolvers(), signal }) - 1]!.promise;
  vi.spyOn(window, 'fetch').mockImplementation((_, init) => save(init!.signal!) as never);
  if (way === 'waitUntil') element.addEventListener('form-submit', ({ detail }) => detail.waitUntil(save()));
  const events: string[] = [];
  for (const type of ['form-success', 'form-failure', 'form-invalid'])
    element.addEventListener(type, () => events.push(type));
  await setText(element, 'body', 'edited');
  const reply = async (result: unknown, pos = -1) => {
    const isBusy = element.busy && pos === -1;
    saves.at(pos)![result instanceof Error ? 'reject' : 'resolve'](result);
    if (isBusy) await expect.poll(() => element.busy).toBe(false);
    await settled(element);
  };
  return { element, saves, events, reply };
}

const ok = () => new Response(null, { status: 204 });
const failures = {
  refused: () => Response.json({ errors: { body: 'No' } }, { status: 422 }),
  failed: () => new TypeError('offline'),
};

describe.each(['ajax', 'waitUntil'])('by %s', (way) => {
  it.each(Object.entries(failures))('a save that is %s leaves all as it was stored', async (_, failure) => {
    const value = new Note(one);
    const { element, reply } = await editing(way, { value });
    const detail = await submit(element);
    expect([detail!.content, value.body, element.dirty]).toEqual([value, 'edited', true]);
    await reply(failure());
    expect([value.body, element.dirty, controlOf(element, 'body').value]).toEqual(['first', true, 'edited']);
    expect(draftOf('note:1')).toContain('edited');
    element.reset();
    expect(element.value).toEqual(one);
  });

  it('a save that succeeds moves the starting point to what was sent, and not to what was typed since', async () => {
    const { element, reply } = await editing(way);
    await submit(element);
    await setText(element, 'body', 'first');
    await reply(ok());
    expect(element.dirty).toBe(true);
    element.reset();
    expect(element.value).toEqual({ ...one, body: 'edited' });
  });

  it.each([
    ['succeeds', ok, 'edited'],
    ['fails', failures.failed, 'first'],
  ])('what others change in the content object stays if the save %s', async (_, result, body) => {
    const value = new Note(one);
    const { element, reply } = await editing(way, { value });
    await submit(element);
    value.title = 'Elsewhere';
    expect([element.value, element.dirty]).toEqual([{ title: 'Elsewhere', body: 'edited' }, true]);
    await reply(result());
    expect([value.appstruct(), element.dirty]).toEqual([{ title: 'Elsewhere', body }, body === 'first']);
    element.reset();
    expect(element.value).toEqual(value.appstruct());
  });

  it.each([ok, failures.refused, failures.failed])(
    'reset() frees the form, and the late reply is not taken for that of the next submit (%#)',
    async (late) => {
      const value = new Note(one);
      const { element, saves, events, reply } = await editing(way, { value });
      await submit(element);
      element.reset();
      expect([element.busy, element.value, value.body]).toEqual([false, one, 'first']);
      if (way === 'ajax') expect(saves[0]!.signal!.aborted).toBe(true);
      await setText(element, 'body', 'again');
      await submit(element);
      await reply(late(), 0);
      expect([element.busy, element.dirty, events, shownErrors(element)]).toEqual([true, true, [], {}]);
      await reply(ok());
      expect([element.dirty, value.body, events]).toEqual([false, 'again', ['form-success']]);
    },
  );

  it('a new schema frees the form, and hears nothing of the old reply', async () => {
    const { element, events, reply } = await editing(way);
    await submit(element);
    await Object.assign(element, { schema: mapping({ body: string() }) }).updateComplete;
    expect([element.busy, element.querySelector('form')!.ariaBusy]).toEqual([false, null]);
    await reply(failures.refused());
    expect([events, shownErrors(element)]).toEqual([[], {}]);
    expect(await submit(element)).toBeDefined();
  });

  it('a form that is removed lets its save finish, which ends its draft', async () => {
    const value = new Note(one);
    const { element, saves, reply } = await editing(way, { value });
    await submit(element);
    element.remove();
    expect([saves[0]!.signal?.aborted ?? false, draftOf('note:1')]).toEqual([false, expect.stringContaining('edited')]);
    await reply(ok());
    expect([value.body, element.dirty, draftOf('note:1')]).toEqual(['edited', false, null]);
  });

  it('other widgets during the save do not keep the form dirty', async () => {
    const { element, reply } = await editing(way);
    await submit(element);
    element.setWidgets({ body: 'textArea', '': 'columns' });
    await reply(ok());
    expect([element.dirty, element.value]).toEqual([false, { ...one, body: 'edited' }]);
  });

  it('a value after a failed save gets the draft laid over it', async () => {
    const { element, reply } = await editing(way);
    await submit(element);
    await reply(failures.failed());
    await Object.assign(element, { value: { ...one, title: 'Newer' } }).updateComplete;
    expect(element.value).toEqual({ title: 'Newer', body: 'edited' });
  });
});

it('does not follow the redirect of a form that has been removed', async () => {
  const { element, reply } = await editing('ajax');
  const redirect = (hash: string) =>
    Object.defineProperties(ok(), { redirected: { value: true }, url: { value: new URL(hash, location.href).href } });
  await submit(element);
  await reply(redirect('#followed'));
  await submit(element);
  element.remove();
  await reply(redirect('#stray'));
  expect(location.hash).toBe('#followed');
});

it('reset() frees the form from an async check that hangs', async () => {
  const element = await mount(mapping({ a: string({ asyncValidator: () => new Promise(() => {}) }) }), {
    value: { a: 'x' },
  });
  element.querySelector('form')!.requestSubmit();
  expect(element.busy).toBe(true);
  element.reset();
  expect([element.busy, element.form.get('a').pending]).toEqual([false, false]);
});

describe('a handler', () => {
  async function handledBy(handler: (event: CustomEvent<sf.FormSubmitDetail>, element: sf.SchemaFormElement) => void) {
    const value = new Note(one);
    const { element, events } = await editing('', { value });
    element.addEventListener('form-submit', (event) => handler(event, element));
    await submit(element);
    await settled(element);
    return {
      element,
      events,
      state: [value.body, controlOf(element, 'body').value, element.dirty, !!draftOf('note:1')],
    };
  }

  it.each<[string, Parameters<typeof handledBy>[0], boolean]>([
    ['does nothing', () => {}, false],
    ['cancels, to save by itself', (event) => event.preventDefault(), true],
    ['sets busy, to save by itself', (_, element) => (element.busy = true), true],
    ['resets the form', (_, element) => element.reset(), false],
  ])('that %s leaves the new values in the content object', async (_, handler, keepsDraft) => {
    expect((await handledBy(handler)).state).toEqual(['edited', 'edited', false, keepsDraft]);
  });

  it('that resets the form at the end of its promise has still succeeded', async () => {
    const { events, state } = await handledBy(({ detail }, element) =>
      detail.waitUntil(Promise.resolve().then(() => element.reset())),
    );
    expect([events, state]).toEqual([['form-success'], ['edited', 'edited', false, false]]);
  });

  it('that throws has failed', async () => {
    const heard = vi.fn((event: Event) => event.preventDefault());
    window.addEventListener('error', heard);
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const { state, element } = await handledBy(() => {
      throw new Error('A handler that fails');
    });
    window.removeEventListener('error', heard);
    expect([heard.mock.calls.length, state]).toEqual([1, ['first', 'edited', true, true]]);
    expect(element.querySelector('.sf-notice')!.textContent).toContain('The form could not be sent.');
  });

  it('keeps the form busy for as long as it says', async () => {
    const { element } = await handledBy((_, form) => (form.busy = true));
    const submitted = vi.fn();
    element.addEventListener('form-submit', submitted);
    element.querySelector('form')!.requestSubmit();
    element.busy = false;
    element.querySelector('form')!.requestSubmit();
    expect(submitted).toHaveBeenCalledOnce();
  });
});

it('submits a blank optional group as absent again after a save', async () => {
  const schema = mapping({ firm: mapping({ name: string(), listed: boolean() }, { missing: drop }) });
  const element = await mount(schema);
  element.addEventListener('form-submit', ({ detail }) => detail.waitUntil(Promise.resolve()));
  await submit(element);
  await settled(element);
  expect((await submit(element))?.appstruct).toEqual({});
});

it('asks an async check again when the content object changes elsewhere', async () => {
  const asyncValidator = async (_node, { title }) => title !== 'Taken' || 'No';
  const Checked = sf.makeContentType(mapping({ title: string(), body: string() }, { asyncValidator }), 'Checked');
  const value = new Checked(one);
  const element = await mount(Checked, { value });
  expect(await element.validate()).toBe(true);
  value.title = 'Taken';
  expect(await submit(element)).toBeUndefined();
});

describe('an optional password in a content object', () => {
  const key = string({ widget: 'password', missing: drop, preparer: (text) => `hash of ${text}` });
  const login = mapping({ user: string(), key });
  const Host = sf.makeContentType(mapping({ name: string(), key, logins: sequence(login) }), 'Host');
  const logins = [{ user: 'a', key: '1' }, { user: 'b' }, { user: 'c', key: '3' }];

  it('stays if it is untouched, with its row, over several saves, and is not in the appstruct', async () => {
    const value = new Host({ name: 'h', key: '0', logins });
    const stored = value.appstruct();
    const element = await mount(Host, { value });
    element.form.get('logins').moveRow(2, 0);
    element.form.get('logins').removeRow(1);
    for (const name of ['first', 'second']) {
      await setText(element, 'name', name);
      expect(JSON.stringify((await submit(element))!.appstruct)).not.toContain('hash');
      expect(value.appstruct()).toEqual({ name, key: 'hash of 0', logins: [stored.logins[2], stored.logins[1]] });
    }
    element.reset();
    await submit(element);
    expect([value.key, controlOf(element, 'key').value]).toEqual(['hash of 0', '']);
  });

  it('is replaced by one that is typed', async () => {
    const value = new Host({ name: 'h', key: '0', logins: [] });
    const element = await mount(Host, { value });
    await setText(element, 'key', 'new');
    await submit(element);
    expect(value.key).toBe('hash of new');
  });
});

describe('a new draft key', () => {
  const set = async (element: sf.SchemaFormElement, ...steps: object[]) => {
    for (const properties of steps) {
      Object.assign(element, properties);
      await settled(element);
      draftOf('');
    }
  };

  it.each([
    ['later', [{ draft: 'note:2' }, { value: two }], two],
    ['at once', [{ draft: 'note:2', value: two }], two],
    ['earlier', [{ value: two }, { draft: 'note:2' }], two],
    ['after a time with no key', [{ draft: undefined }, { draft: 'note:2' }, { value: two }], two],
    ['as an equal copy', [{ draft: 'note:2' }, { value: { ...one } }], one],
    ['never', [{ draft: 'note:2' }], one],
  ])('takes over no edit of the record before, if the value comes %s', async (_, steps, shown) => {
    const { element } = await editing('');
    await set(element, ...steps);
    expect([element.value, element.dirty, draftOf('note:2')]).toEqual([shown, false, null]);
    await set(element, { draft: 'note:1' }, { value: one });
    expect(element.value).toEqual({ ...one, body: 'edited' });
  });

  it('shows its own draft, even one that the record before happens to hold', async () => {
    const { element } = await editing('', { draft: 'note:2', value: two });
    await setText(element, 'body', one.body);
    await set(element, { draft: 'note:1', value: one });
    await submit(element);
    await set(element, { draft: 'note:2' }, { value: two });
    expect(element.value).toEqual({ ...two, body: one.body });
  });

  it('is the first key, and takes what was typed before there was one', async () => {
    const { element } = await editing('', { draft: undefined });
    await set(element, { draft: 'note:1' });
    expect(draftOf('note:1')).toContain('edited');
  });

  it.each([
    ['succeeds', ok, 'edited', false],
    ['fails', failures.failed, 'first', true],
  ])('waits for a save of the record before, which %s', async (_, result, body, keepsDraft) => {
    const { element, reply } = await editing('waitUntil');
    await submit(element);
    await set(element, { draft: 'note:2' });
    await reply(result());
    expect([element.value, !!draftOf('note:1'), draftOf('note:2')]).toEqual([{ ...one, body }, keepsDraft, null]);
  });
});
