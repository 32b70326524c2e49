// Fields that talk to a server while a person works: a combobox with a source, and files that are uploaded at once.
import { expect as expectDom } from '@open-wc/testing';
import * as sf from 'limone-forms';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { buttonNamed, controlOf, mount, posted, setText, settled, shownErrors, submit } from '../support/forms.js';
import { late } from '../upgrade/support.js';
import { activeOption, listed, pick, press, shownAsChosen } from './choice-support.js';

afterEach(() => vi.restoreAllMocks());

const acme = { value: 'c_42', label: 'Acme Tools' };
const birch = { value: 'c_7', label: 'Birch & Co' };

/** A function that answers when the test says so. */
function manual<Given, Context>() {
  const calls: ({ given: Given; resolve(reply: never): void; reject(error: Error): void } & Context)[] = [];
  const call = (given: Given, context: Context) =>
    new Promise<never>((resolve, reject) => calls.push({ given, ...context, resolve, reject }));
  const answer = (form: sf.SchemaFormElement, reply: unknown, pos = -1): Promise<void> => {
    if (reply instanceof Error) calls.at(pos)!.reject(reply);
    else calls.at(pos)!.resolve(reply as never);
    return settled(form);
  };
  return { calls, call, answer };
}

describe('a combobox with a source', () => {
  async function start(options: { multiple?: boolean; [option: string]: unknown } = {}, who?: unknown, more = {}) {
    const { calls, call, answer } = manual<string, sf.ChoiceSourceContext>();
    const given = { widget: { type: 'combobox', source: call, delay: 0, ...options }, missing: sf.drop };
    const schema = sf.mapping({ who: options.multiple ? sf.list(given) : sf.string(given) });
    const form = await mount(schema, { value: { who }, ...more });
    const box = controlOf(form, 'who');
    box?.focus();
    const type = (text: string) => setText(form, 'who', text);
    const leave = () => (box.blur(), settled(form));
    return { form, box, calls, type, leave, answer: (reply: unknown, pos?: number) => answer(form, reply, pos) };
  }

  it('shows labels, gives values, and drops a late reply', async () => {
    const { form, box, calls, type, answer } = await start();
    await type('b');
    await type('ac');
    expect(await press(form, box, 'Enter')).toBe(true);
    await answer([acme]);
    await answer([birch], 0);
    expect([listed(form), calls[0]!.signal.aborted]).toEqual([['Acme Tools'], true]);
    await expectDom(form).to.be.accessible();
    await press(form, box, 'Enter');
    expect([box.value, form.value, posted(form)]).toEqual(['Acme Tools', { who: 'c_42' }, [['who', 'c_42']]]);
    expect(calls.map(({ given }) => given)).toEqual(['b', 'ac']);
  });

  it('keeps the labels of several choices from one search to the next', async () => {
    const { form, type, answer } = await start({ multiple: true });
    for (const choice of [acme, birch]) {
      await type(choice.label[0]!);
      await answer([choice]);
      await pick(form, 'who', choice.label);
    }
    expect([shownAsChosen(form, 'who'), form.value]).toEqual([['Acme Tools', 'Birch & Co'], { who: ['c_42', 'c_7'] }]);
  });

  it.each([false, true])('finds the labels of loaded values, and tries again (view-only: %s)', async (readonly) => {
    const { form, calls, answer } = await start({ multiple: true }, ['c_42', 'gone'], { readonly });
    const shown = () =>
      readonly ? form.querySelector('.sf-value')!.textContent : shownAsChosen(form, 'who').join(', ');
    expect([shown(), calls[0]!.labelsFor]).toEqual(['Loading…, Loading…', ['c_42', 'gone']]);
    await answer(new Error('down'));
    expect(shown()).toBe('c_42, gone');
    buttonNamed(form, 'Try again').click();
    await form.updateComplete;
    await answer([birch, acme]);
    expect([shown(), calls.length, form.form.dirty, shownErrors(form)]).toEqual(['Acme Tools, gone', 2, false, {}]);
  });

  it('pages by keyboard, keeps its place, and tries a page again', async () => {
    const { form, box, calls, answer } = await start();
    await press(form, box, 'ArrowDown');
    await answer({ results: [acme], more: true });
    await press(form, box, 'ArrowDown', 'ArrowDown', 'Enter');
    await answer(new Error('down'));
    expect(listed(form)).toEqual(['Acme Tools', 'The choices could not be loaded. Try again']);
    await press(form, box, 'Enter');
    await answer({ results: [acme, birch] });
    expect([listed(form), activeOption(box)!.textContent]).toEqual([['Acme Tools', 'Birch & Co'], 'Birch & Co']);
    expect(calls.map(({ page }) => page)).toEqual([1, 2, 2]);
  });

  it('loads the next page when the list is scrolled to its end', async () => {
    const { form, calls, type, answer } = await start();
    await type('a');
    await answer({ results: Array.from({ length: 30 }, (_, pos) => `a${pos}`), more: true });
    form.querySelector('[role=listbox]')!.scrollTop = 1e4;
    await expect.poll(() => calls.at(-1)!.page).toBe(2);
  });

  it.each([new Error('down'), { wrong: 'shape' }])('shows a failure with a retry (%#)', async (failure) => {
    const { form, box, type, answer } = await start();
    await type('ac');
    await answer(failure);
    buttonNamed(form, 'Try again').click();
    await answer([acme]);
    expect([listed(form), box.value, form.querySelector('.sf-choices-failure')]).toEqual([['Acme Tools'], 'ac', null]);
  });

  it.each([
    ['acme tools', {}, { who: 'c_42' }, {}],
    ['acme', {}, undefined, { who: '"acme" is not one of the choices' }],
    ['acme', { tags: true }, { who: 'acme' }, {}],
  ])('judges "%s", left before the reply, by that reply', async (text, options, value, errors) => {
    const { form, type, leave, answer } = await start({ delay: 1e6, ...options });
    await type(text);
    await leave();
    expect(await submit(form)).toBeUndefined();
    await answer([acme]);
    expect([form.value, shownErrors(form), listed(form)]).toEqual([value, errors, []]);
  });

  it('asks for nothing under `minLength`, and forgets a search at a reset', async () => {
    const { form, box, calls, type, answer } = await start({ minLength: 2 });
    await type('a');
    expect([calls, form.querySelector('.sf-listbox-note')!.textContent]).toEqual([[], expect.stringMatching(/: 2$/)]);
    await type('ac');
    form.reset();
    await form.updateComplete;
    await answer([acme]);
    expect([box.value, listed(form), calls[0]!.signal.aborted]).toEqual(['', [], true]);
  });

  it('asks a URL for the labels of many rows in few requests', async () => {
    const fetched = vi.spyOn(window, 'fetch').mockImplementation(async (url) => {
      const values = (url as URL).searchParams.getAll('value');
      return Response.json(values.map((value) => ({ value, label: `No. ${value}` })));
    });
    const who = Array.from({ length: 30 }, (_, pos) => `${pos}&`);
    const row = sf.string({ widget: { type: 'combobox', source: '/people?kind=a' } });
    const form = await mount(sf.mapping({ who: sf.sequence(row) }), { value: { who } });
    await expect.poll(() => controlOf(form, 'who.29').value).toBe('No. 29&');
    expect(fetched).toHaveBeenCalledTimes(2);
    expect(`${fetched.mock.calls[0]![0]}`).toContain('/people?kind=a&term=&value=0%26&value=1%26');
  });
});

it('submits a label that was typed in full, also where an async check is awaited', async () => {
  const who = sf.string({ widget: { type: 'combobox', values: [acme] }, asyncValidator: async () => {} });
  const form = await mount(sf.mapping({ who }));
  controlOf(form, 'who').focus();
  await setText(form, 'who', 'Acme Tools');
  expect((await submit(form))?.appstruct).toEqual({ who: 'c_42' });
});

it('an autocomplete with `showLabel` shows the label of a value until it is edited', async () => {
  const who = sf.string({ widget: { type: 'autocompleteInput', values: [acme, birch], showLabel: true } });
  const form = await mount(sf.mapping({ who }), { value: { who: 'c_7' } });
  const box = controlOf(form, 'who');
  expect(box.value).toBe('Birch & Co');
  box.focus();
  await setText(form, 'who', 'acm');
  await pick(form, 'who', 'Acme Tools');
  expect([box.value, posted(form)]).toEqual(['Acme Tools', [['who', 'c_42']]]);
  await setText(form, 'who', 'c_7');
  expect([box.value, form.value]).toEqual(['c_7', { who: 'c_7' }]);
});

describe('a file field with `upload`', () => {
  const stored = { filename: 'old.txt', uid: 'old' };
  const sent = (filename: string, uid: string) => ({ filename, uid, mimeType: 'text/plain', size: 5 });

  async function start(value: object = {}) {
    const { calls, call, answer } = manual<File, sf.UploadContext>();
    const optional = { widget: { type: 'fileUpload', upload: call, accept: '.txt' }, missing: sf.drop };
    const schema = sf.mapping({
      name: sf.string({ default: 'Ada' }),
      doc: sf.fileData(optional),
      docs: sf.sequence(sf.fileData(), optional),
      rows: sf.sequence(sf.mapping({ doc: sf.fileData(optional) }), { missing: sf.drop }),
    });
    const form = await mount(schema, { value });
    const choose = (path: string, ...names: string[]): Promise<void> => {
      const transfer = new DataTransfer();
      for (const name of names) transfer.items.add(new File(['hello'], name, { type: 'text/plain' }));
      Object.assign(controlOf(form, path), { files: transfer.files }).dispatchEvent(new Event('change'));
      return settled(form);
    };
    const click = (name: string) => (buttonNamed(form, name).click(), settled(form));
    return { form, calls, choose, click, answer: (reply: unknown, pos?: number) => answer(form, reply, pos) };
  }

  it('sends files at once, shows their progress, and has a submit wait for their uids', async () => {
    const { form, calls, choose, answer } = await start();
    await choose('docs', 'a.txt', 'b.txt');
    calls[0]!.progress(0.5);
    calls[1]!.progress(1, 4);
    await form.updateComplete;
    expect([...form.querySelectorAll('progress')].map(({ value }) => value)).toEqual([0.5, 0.25]);
    await expectDom(form).to.be.accessible();
    const submitted = submit(form);
    await answer({ uid: 'u2' });
    expect(form.busy).toBe(true);
    await answer({ uid: 'u1' }, 0);
    expect((await submitted)!.appstruct).toEqual({ name: 'Ada', docs: [sent('a.txt', 'u1'), sent('b.txt', 'u2')] });
    const parts = posted(form).filter(([name, value]) => name === 'uid' || (value as File).size);
    expect([parts.map(([, value]) => value), calls.length]).toEqual([['u1', 'u2'], 2]);
  });

  it.each([
    [new Error('down'), '"a.txt" could not be uploaded. Try again or remove it'],
    [{}, '"a.txt" could not be uploaded. Try again or remove it'],
    [{ error: 'No <b>room</b>' }, 'No <b>room</b>'],
  ])('refuses a waiting submit after a failure, and tries again (%#)', async (failure, text) => {
    const { form, choose, click, answer } = await start();
    await choose('doc', 'a.txt');
    const submitted = submit(form);
    await answer(failure);
    expect([await submitted, shownErrors(form)]).toEqual([undefined, { doc: text }]);
    await click('Try again');
    expect([shownErrors(form), document.activeElement!.ariaLabel]).toEqual([{}, 'Cancel the upload of a.txt']);
    await answer({ uid: 'u1' });
    expect(form.value).toEqual({ name: 'Ada', doc: sent('a.txt', 'u1') });
  });

  it('brings back the stored file at a cancel or a reset, whatever the reply', async () => {
    const { form, calls, choose, click, answer } = await start({ doc: stored });
    for (const giveUp of [() => click('Cancel the upload'), () => form.reset()]) {
      await choose('doc', 'a.txt');
      await giveUp();
      await form.updateComplete;
      expect(calls.at(-1)!.signal.aborted).toBe(true);
      await answer({ uid: 'late' });
      expect([form.value, form.form.dirty]).toEqual([{ name: 'Ada', doc: stored }, false]);
    }
  });

  it('follows a row that moves, gives up with one that goes, and starts again when it is back', async () => {
    const { form, calls, choose, click, answer } = await start({ rows: [{}, { doc: stored }] });
    await choose('rows.0.doc', 'a.txt');
    form.form.get('rows').moveRow(0, 1);
    await settled(form);
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([false]);
    await click('Remove Rows 2');
    await click('Undo');
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    await answer({ uid: 'u1' });
    expect(form.value).toEqual({ name: 'Ada', rows: [{ doc: stored }, { doc: sent('a.txt', 'u1') }] });
    await choose('doc', 'b.txt');
    form.remove();
    await expect.poll(() => calls[2]!.signal.aborted).toBe(true);
  });

  it('sends no refused file, tells of a fault with no wait, and says that an edit has ended the wait', async () => {
    const { form, calls, choose, click } = await start();
    await choose('docs', 'a.exe', 'b.txt');
    expect([calls.map(({ given }) => given.name), await submit(form)]).toEqual([['b.txt'], undefined]);
    await click('Remove a.exe');
    form.querySelector('form')!.requestSubmit();
    await settled(form);
    expect(form.busy).toBe(true);
    await setText(form, 'name', 'Bo');
    await settled(form);
    expect([form.busy, calls[0]!.signal.aborted]).toEqual([false, false]);
    expect(form.querySelector('.sf-notice')!.textContent).toContain('Sending was cancelled');
  });
});

it('takes over what was picked and chosen before the script came, and sends the file', async () => {
  const schema = sf.mapping({
    who: sf.string({ widget: { type: 'combobox', source: () => [acme, birch] } }),
    doc: sf.fileData({ widget: { type: 'fileUpload', upload: async () => ({ uid: 'u1' }) } }),
  });
  const { host, upgrade } = await late(schema, { appstruct: { who: 'c_7' } });
  const transfer = new DataTransfer();
  transfer.items.add(new File(['hello'], 'a.txt'));
  host.querySelector('select')!.value = 'c_42';
  host.querySelector<HTMLInputElement>('[type=file]')!.files = transfer.files;
  await upgrade();
  // A form that a server has drawn posts to its page.
  host.addEventListener('form-submit', (event) => event.preventDefault());
  await expect.poll(() => controlOf(host, 'who').value).toBe('Acme Tools');
  expect((await submit(host))!.appstruct).toMatchObject({ who: 'c_42', doc: { filename: 'a.txt', uid: 'u1' } });
});
