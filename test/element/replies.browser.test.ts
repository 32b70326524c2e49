import { clearDraft, fileData, mapping, type SchemaFormElement, sequence, string } from 'limone-forms';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { controlOf, mount, setText, settled, shownErrors, submit } from '../support/forms.js';
import { announced, press, textsOf } from '../support/layout.js';

const schema = mapping({ user: string(), tags: sequence(string()) });
const value = { user: 'ada', tags: [] };
const stored = () => (window.dispatchEvent(new Event('pagehide')), localStorage.getItem('limone-forms:draft:reply'));
const notices = (element: Element) => textsOf(element, '.sf-notice p');

beforeEach(() => clearDraft('reply'));
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const page = (status = 200, headers = {}) =>
  new Response('<!doctype html><p>A page', { status, headers: { 'content-type': 'text/html', ...headers } });
const redirected = (response: Response, hash = '#next') =>
  Object.defineProperties(response, { redirected: { value: true }, url: { value: new URL(hash, location.href).href } });

async function open(properties: Partial<SchemaFormElement> = {}) {
  const element = await mount(schema, { value, ajax: true, draft: 'reply', ...properties });
  const events: string[] = [];
  for (const type of ['success', 'failure', 'invalid'])
    element.addEventListener(`form-${type}`, () => events.push(type));
  return { element, events };
}

/** Edits the form and sends it to a server that gives this reply. */
async function answered(reply: Response, properties: Partial<SchemaFormElement> = {}) {
  const { element, events } = await open(properties);
  const fetch = vi.spyOn(window, 'fetch').mockResolvedValue(reply);
  await setText(element, 'user', 'bo');
  await submit(element);
  await expect.poll(() => events).toHaveLength(1);
  await settled(element);
  return { element, event: events[0], init: fetch.mock.calls[0]![1]! };
}

describe('a reply that may be a login page', () => {
  it.each([
    ['a page', () => page()],
    ['a redirect', () => redirected(Response.json({}))],
    ['a redirect to a 403', () => redirected(Response.json({ detail: 'Closed' }, { status: 403 }))],
    ['a redirect to a 500', () => redirected(page(500))],
  ])('is no failure, and keeps the draft for a later visit to offer: %s', async (_, reply) => {
    const first = await answered(reply());
    expect([first.event, notices(first.element), first.element.dirty]).toEqual(['success', [], false]);
    first.element.remove();
    const { element } = await open();
    expect([element.value, element.dirty]).toEqual([value, false]);
    expect(notices(element)).toEqual([expect.stringContaining('You sent this form earlier')]);
    await press(element, 'Restore');
    expect([controlOf(element, 'user').value, element.dirty]).toEqual(['bo', true]);
    expect(JSON.parse(stored()!).sent).toBeUndefined();
  });

  it('ends the draft once a value shows that it was saved', async () => {
    (await answered(page())).element.remove();
    const { element } = await open({ value: { ...value, user: 'bo' } });
    expect([notices(element), stored()]).toEqual([[], null]);
  });

  it('is a refusal if it has errors, also after a redirect that kept the post', async () => {
    const { element, event } = await answered(redirected(Response.json({ user: ['Taken'] }, { status: 400 })));
    expect([event, shownErrors(element)]).toEqual(['invalid', { user: 'Taken' }]);
  });

  it('is a failure for Deform, whose views show a refused form again', async () => {
    const { element, event, init } = await answered(page(), { wire: 'deform' });
    expect([event, element.dirty, JSON.parse(stored()!).sent]).toEqual(['failure', true, undefined]);
    expect(init.headers).toMatchObject({ 'x-requested-with': 'XMLHttpRequest' });
  });

  it.each([
    ['#moved', 'success', '#moved'],
    ['javascript:location.hash="run"', 'failure', '#here'],
  ])("follows Deform's X-Relocate to %s only if it is safe", async (address, outcome, hash) => {
    location.hash = '#here';
    const { event } = await answered(page(200, { 'x-relocate': address }), { wire: 'deform' });
    expect([event, location.hash]).toEqual([outcome, hash]);
  });

  it("goes to the action's fragment, as a native post does", async () => {
    await answered(redirected(page(), ''), { action: '/save#receipt' });
    expect(location.hash).toBe('#receipt');
  });
});

it.each([
  [401, () => page(401), /^You are not signed in/],
  [
    403,
    () => Response.json({ detail: '<b>Editors</b> only.' }, { status: 403 }),
    /^You are not allowed.* <b>Editors<\/b> only\.$/,
  ],
  [413, () => page(413), /too large/],
  [429, () => Response.json({ errors: ['Ten a minute.'] }, { status: 429 }), /too many requests.* Ten a minute\.$/],
  [409, () => new Response('Closed for today.', { status: 409 }), /^The server did not accept.* Closed for today\.$/],
  [
    503,
    () => Response.json({ message: 'Back at noon.' }, { status: 503 }),
    /^The form could not be sent.* Back at noon\.$/,
  ],
])('says why a server answered with %i', async (_, reply, text) => {
  const { element, event } = await answered(reply());
  expect([event, notices(element), element.dirty]).toEqual(['failure', [expect.stringMatching(text)], true]);
});

it.each<[string, number, SchemaFormElement['readReply'], string, boolean]>([
  ['errors in a 200', 200, async (reply) => ({ errors: (await reply.json()).faults }), 'invalid', true],
  ['false', 200, () => false, 'failure', true],
  ['a throw', 200, () => JSON.parse('{'), 'failure', true],
  ['true', 409, () => true, 'success', false],
  ['the body of a 500', 500, (reply) => reply.json(), 'failure', true],
  ['nothing', 200, () => undefined, 'success', false],
])('takes from readReply %s', async (_, status, readReply, outcome, keepsDraft) => {
  const reply = Response.json({ faults: { user: 'Taken' } }, { status });
  const { event } = await answered(reply, { readReply });
  expect([event, !!stored(), reply.bodyUsed]).toEqual([outcome, keepsDraft, false]);
});

it('announces a success, and shows it on request until the next edit', async () => {
  const quiet = await answered(new Response('ok'), { credentials: 'include' });
  expect([announced(quiet.element), notices(quiet.element)]).toEqual(['The form was sent.', []]);
  expect(quiet.init.credentials).toBe('include');
  const { element } = await answered(new Response('ok'), { successMessage: 'Thank you' });
  expect([announced(element), notices(element)]).toEqual(['Thank you', ['Thank you']]);
  await setText(element, 'user', 'cy');
  expect(notices(element)).toEqual([]);
});

describe('a send that hangs', () => {
  async function hanging(properties = {}) {
    const { element, events } = await open(properties);
    const fetch = vi.spyOn(window, 'fetch').mockReturnValue(new Promise(() => {}));
    await setText(element, 'user', 'bo');
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    await submit(element);
    await vi.advanceTimersByTimeAsync(5000);
    vi.useRealTimers();
    await element.updateComplete;
    return { element, events, signal: fetch.mock.calls[0]![1]!.signal! };
  }

  it('says so, and can be cancelled', async () => {
    const { element, signal } = await hanging();
    expect([notices(element), element.busy]).toEqual([['Sending is taking longer than usual.'], true]);
    await press(element, 'Cancel sending');
    expect([signal.aborted, element.busy, element.dirty]).toEqual([true, false, true]);
    expect(notices(element)).toEqual([expect.stringContaining('cancelled')]);
  });

  it('is given up after the timeout', async () => {
    const { element, events, signal } = await hanging({ timeout: 4000 });
    expect([signal.reason.name, element.busy, events]).toEqual(['TimeoutError', false, ['failure']]);
    expect(notices(element)).toEqual([expect.stringContaining('did not answer in time')]);
  });
});

it('names a file that can no longer be read, and sends nothing', async () => {
  const element = await mount(mapping({ sheet: fileData() }), { ajax: true });
  const fetch = vi.spyOn(window, 'fetch');
  element.form.get('sheet').enter({ upload: new File(['a'], 'sheet.csv') });
  vi.spyOn(Blob.prototype, 'arrayBuffer').mockRejectedValue(new DOMException('Changed', 'NotReadableError'));
  await submit(element);
  await expect.poll(() => shownErrors(element)).toEqual({ sheet: expect.stringContaining('"sheet.csv" has changed') });
  expect(fetch).not.toHaveBeenCalled();
});

describe('a draft', () => {
  it("of another tab is left alone by this one's submit", async () => {
    const { element } = await open({ ajax: false });
    await setText(element, 'user', 'mine');
    const other = stored()!.replace('mine', 'theirs');
    localStorage.setItem('limone-forms:draft:reply', other);
    await submit(element);
    expect(stored()).toBe(other);
  });

  it.each([
    [{ user: 'newer', tags: [] }, 'What you entered earlier has been restored, over data that has changed since.'],
    [{ user: 'ada', tags: ['other'] }, 'What you entered earlier has been restored.'],
    [undefined, 'What you entered earlier has been restored.'],
  ])('says whether it covers a newer value: %j', async (newer, text) => {
    const first = await open();
    await setText(first.element, 'user', 'typed');
    first.element.remove();
    const { element } = await open({ value: newer });
    expect([controlOf(element, 'user').value, notices(element)]).toEqual(['typed', [text]]);
  });

  it("returns to its wizard's step", async () => {
    const steps = mapping({ a: string(), b: string(), c: string() }, { widget: 'wizard' });
    const first = await mount(steps, { draft: 'reply' });
    await setText(first, 'a', 'x');
    stored();
    await press(first, 'Next');
    first.remove();
    const element = await mount(steps, { draft: 'reply' });
    await expect.poll(() => textsOf(element, '[aria-current=step] .sf-step-number')).toEqual(['2']);
  });
});
