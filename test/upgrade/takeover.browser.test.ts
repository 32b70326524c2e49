import * as sf from 'limone-forms';
import { bootstrapTemplates } from 'limone-forms/bootstrap';
import { fromJSONSchema } from 'limone-forms/json-schema';
import { handlePost, renderForm } from 'limone-forms/server';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { controlOf, shownErrors } from '../support/forms.js';
import { subjects } from '../widgets/subjects.js';
import { box, drawNative, insert, isNative, late, postOf, upgraded, write } from './support.js';

const Order = sf.mapping({
  name: sf.string({ validator: sf.length({ min: 2 }) }),
  amount: sf.integer({ missing: null }),
  lines: sf.sequence(sf.mapping({ item: sf.string() }), { widget: { type: 'sequence', orderable: true } }),
});
const stored = { name: 'Ada', amount: 1, lines: [{ item: 'a' }, { item: 'b' }] };

afterEach(() => {
  vi.restoreAllMocks();
  scrollTo(0, 0);
});

describe('what the HTML brings', () => {
  it('is all that a page needs, for every widget', async () => {
    const open = Object.entries(subjects).filter(([name]) => !/password|file/i.test(name));
    const schema = sf.mapping(Object.fromEntries(open.map(([name, { node }]) => [name, node])));
    const appstruct = Object.fromEntries(open.map(([name, { value }]) => [name, value]));
    const form = new sf.Form(schema, { appstruct, locale: 'de' });
    const host = await upgraded(insert(await renderForm(form)));
    expect(host.cstruct).toEqual(form.cstruct);
    expect([host.dirty, host.form.locale, host.querySelectorAll('form').length]).toEqual([false, 'de', 1]);
  });

  it('has the options, and the widgets that were set', async () => {
    const options = { action: '/x', formid: 'o', ajax: true, timeout: 5, validateOn: 'blur', debounce: 7 } as const;
    const form = new sf.Form(Order, { ...options, appstruct: stored, buttons: ['save', { name: 'no', title: '"<' }] });
    form.setWidgets({ name: 'textArea', 'lines.*.item': { type: 'textInput', size: 3 } });
    const host = await upgraded(insert(await renderForm(form)));
    expect(host.form.options).toMatchObject(options);
    expect(host.form.buttons).toEqual(form.buttons);
    expect(controlOf(host, 'name').localName).toBe('textarea');
    expect(host.form.get('lines').addRow().get('item').widget.options).toEqual({ size: 3 });
  });

  it('keeps the loaded value apart from what was posted, with its text as typed and its messages', async () => {
    const server = () => new sf.Form(Order, { appstruct: stored, locale: 'de' });
    const first = await drawNative(server());
    write(box(first, 'name'), 'B');
    write(box(first, 'amount'), '1.234');
    const moved = server();
    await handlePost(moved, postOf(first, first.querySelector('[data-sf-action=down]')));
    const second = await drawNative(moved);
    const refused = server();
    const outcome = await handlePost(refused, postOf(second));
    expect(outcome.status).toBe('invalid');
    for (const one of [first, second]) one.remove();

    const host = await upgraded(insert(await renderForm(refused)));
    expect(shownErrors(host)).toEqual(refused.errors);
    expect(host.querySelectorAll('[data-sf-summary] a')).toHaveLength(1);
    expect(controlOf(host, 'amount').value).toBe('1.234');
    write(controlOf(host, 'name'), 'Bo');
    expect(host.value).toEqual({ name: 'Bo', amount: 1234, lines: [{ item: 'b' }, { item: 'a' }] });
    expect([host.dirty, host.form.errors]).toEqual([true, {}]);
    expect([...postOf(host).keys()].filter((name) => /page|action|locale/.test(name))).toEqual([]);
    host.reset();
    expect([host.value, host.dirty]).toEqual([stored, false]);
  });

  it('has a JSON Schema, and gives back all of a value that has no field', async () => {
    const row = { type: 'object', properties: { n: { type: 'number' } } };
    const schema = { type: 'object', properties: { on: { type: 'boolean' }, rows: { type: 'array', items: row } } };
    const appstruct = {
      z: { $: 1 },
      rows: [
        { n: 1, id: 7 },
        { n: 2, id: 8 },
      ],
    };
    const node = fromJSONSchema(schema, { ui: { rows: { title: 'Lines' } } });
    const server = () => new sf.Form(node, { appstruct, exact: true });
    const first = await drawNative(server());
    const form = server();
    await handlePost(form, postOf(first, first.querySelector('[data-sf-action=remove]')));
    first.remove();
    const host = await upgraded(insert(await renderForm(form)));
    const expected = { z: { $: 1 }, rows: [{ n: 2, id: 8 }] };
    expect(JSON.stringify(host.value)).toBe(JSON.stringify(expected));
    expect(host.form.get('rows').title).toBe('Lines');
    expect(await handlePost(server(), postOf(host))).toMatchObject({ appstruct: expected });
  });

  it('has a CSRF token, and a file that the server has kept', async () => {
    const schema = sf.mapping({ token: sf.csrfToken(), name: sf.string(), scan: sf.fileData() });
    const server = () => new sf.Form(schema.bind({ csrfToken: 't0' }));
    const first = await drawNative(server());
    const chosen = new DataTransfer();
    chosen.items.add(new File(['hello'], 'a.txt'));
    first.querySelector<HTMLInputElement>('[type=file]')!.files = chosen.files;
    const form = server();
    await handlePost(form, postOf(first));
    first.remove();
    const host = await upgraded(insert(await renderForm(form)));
    write(controlOf(host, 'name'), 'Al');
    expect(host.querySelector('.sf-file')!.textContent).toContain('a.txt');
    expect(await host.validate()).toBe(true);
    const outcome = await handlePost(server(), postOf(host));
    expect(outcome).toMatchObject({ status: 'valid', appstruct: { scan: { filename: 'a.txt', size: 5 } } });
  });

  it.each([false, true])('has no secret, which the server keeps for its own row, with exact %s', async (exact) => {
    const number = sf.string({ widget: { type: 'textInput', attributes: { autocomplete: 'cc-number' } } });
    const schema = sf.mapping({ cards: sf.sequence(sf.mapping({ name: sf.string(), number })) });
    const cards = ['a', 'b', 'c'].map((name) => ({ name, number: `4111${name}` }));
    const server = () => new sf.Form(schema, { appstruct: { cards }, exact });
    const host = await upgraded(insert(await renderForm(server())));
    expect([host.outerHTML.includes('4111'), controlOf(host, 'cards.0.number').placeholder]).toEqual([
      false,
      '••••••••',
    ]);
    write(controlOf(host, 'cards.2.number'), '5');
    host.form.get('cards').removeRow(0);
    expect(await host.validate()).toBe(true);
    const appstruct = { cards: [cards[1], { name: 'c', number: '5' }] };
    expect(await handlePost(server(), postOf(host))).toMatchObject({ appstruct });
    host.form.get('cards').addRow({ name: 'd' });
    await host.validate();
    expect(host.form.errors).toEqual({ 'cards.2.number': 'Required' });
  });

  it('keeps a warning about what was posted', async () => {
    const schema = sf.mapping({ age: sf.integer({ warnings: [sf.range(0, 120)] }), name: sf.string() });
    const form = new sf.Form(schema, { wording: 'plain' });
    await handlePost(form, new URLSearchParams({ age: '130', name: '' }));
    const host = insert(await renderForm(form));
    const said = () => [...host.querySelectorAll('[id$=-warning], .sf-error')].map((one) => one.textContent.trim());
    const before = said();
    await upgraded(host);
    expect([before.length, said()]).toEqual([2, before]);
  });

  it('leaves computed values to be worked out anew', async () => {
    const line = sf.mapping({
      count: sf.integer({ default: 1 }),
      twice: sf.integer({ compute: 'count * 2' }),
      spare: sf.integer({ computeDefault: 'count + 1' }),
    });
    const server = () =>
      new sf.Form(sf.mapping({ lines: sf.sequence(line) }), { appstruct: { lines: [{ count: 2, spare: 9 }] } });
    const first = await drawNative(server());
    const form = server();
    await handlePost(form, postOf(first, first.querySelector('[data-sf-action=add]')));
    first.remove();
    const host = await drawNative(form);
    for (const pos of [0, 1]) box(host, 'count', pos).value = '5';
    await upgraded(Object.assign(host, { schema: form.node }));
    expect(host.value).toEqual({ lines: [9, 6].map((spare) => ({ count: 5, twice: 10, spare })) });
  });

  it("brings Bootstrap's templates along, and waits for the application's own", async () => {
    const styled = await upgraded(insert(await renderForm(new sf.Form(Order, { templates: bootstrapTemplates }))));
    expect(controlOf(styled, 'name').className).toBe('form-control');
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const templates = { description: () => sf.html`<i>Mine</i>` };
    const host = insert(await renderForm(new sf.Form(Order, { templates, formid: 'b' })));
    await host.updateComplete;
    expect([isNative(host), warn.mock.calls]).toEqual([true, [[expect.stringContaining('"description"')]]]);
    host.templates = templates;
    expect((await upgraded(host)).querySelector('i')).not.toBeNull();
  });

  it('stays native, and says why, if the page has another schema', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const { host, upgrade } = await late(Order);
    const errors: string[] = [];
    host.addEventListener('error', ({ message }) => errors.push(message));
    box(host, 'name').value = 'Al';
    await Object.assign(host, { schema: sf.mapping({ amount: sf.integer() }) }).updateComplete;
    expect([isNative(host), errors]).toEqual([true, [expect.stringContaining('it lacks "name"')]]);
    expect(controlOf(await upgrade(), 'name').value).toBe('Al');
  });

  it('yields to a value that the application sets, and keeps what was typed', async () => {
    const { host, upgrade } = await late(Order, { appstruct: stored });
    box(host, 'name').value = 'Bo';
    host.value = { ...stored, amount: 5 };
    expect((await upgrade()).value).toEqual({ ...stored, name: 'Bo', amount: 5 });
  });

  it('loses nothing if the application sets its own schema after the takeover', async () => {
    const host = await upgraded(insert(await renderForm(new sf.Form(Order, { appstruct: stored }))));
    host.form.get('lines').removeRow(0);
    write(controlOf(host, 'name'), 'Grace');
    controlOf(host, 'name').setSelectionRange(1, 2);
    await Object.assign(host, { schema: Order }).updateComplete;
    expect(host.form.node).toBe(Order);
    expect(host.value).toEqual({ name: 'Grace', amount: 1, lines: [{ item: 'b' }] });
    const control = controlOf(host, 'name');
    await vi.waitFor(() =>
      expect([control.matches(':focus'), control.selectionStart, control.selectionEnd]).toEqual([true, 1, 2]),
    );
    host.reset();
    expect(host.value).toEqual(stored);
  });

  it('is still there in a copy of the element', async () => {
    const host = await upgraded(insert(await renderForm(new sf.Form(Order, { appstruct: stored }))));
    const copy = insert(host.outerHTML);
    await copy.updateComplete;
    expect([copy.value, copy.querySelectorAll('form').length, controlOf(copy, 'name').checkVisibility()]).toEqual([
      stored,
      1,
      true,
    ]);
  });
});

describe('what a person does meanwhile', () => {
  it('is kept, with no event too, and where it cannot be read', async () => {
    const schema = sf.mapping({
      amount: sf.float(),
      count: sf.integer(),
      code: sf.string({ widget: 'password' }),
      agrees: sf.boolean({ default: true }),
      why: sf.string({ missing: null, when: { field: 'agrees' } }),
    });
    const { host, upgrade } = await late(schema, { locale: 'de' });
    box(host, 'amount').value = '1.234,5';
    box(host, 'count').value = 'zwölf';
    box(host, 'code').value = ' x ';
    box(host, 'why').value = 'so';
    box(host, 'agrees').checked = false;
    await upgrade();
    expect(['amount', 'count', 'code'].map((name) => controlOf(host, name).value)).toEqual(['1.234,5', 'zwölf', ' x ']);
    expect(shownErrors(host)).toEqual({});
    await host.validate();
    expect(Object.keys(host.form.errors)).toEqual(['count']);
    write(controlOf(host, 'count'), '12');
    controlOf(host, 'agrees').click();
    expect(host.value).toEqual({ amount: 1234.5, count: 12, code: ' x ', agrees: true, why: 'so' });
  });

  it('takes away the message of a field that was corrected, and no other', async () => {
    const form = new sf.Form(Order, { appstruct: stored });
    form.setErrors({ name: 'Taken', 'lines.1.item': 'Sold out' });
    const host = await drawNative(form);
    box(host, 'name').value = 'Bo';
    host.querySelector<HTMLElement>('[data-sf-summary]')!.focus();
    await upgraded(Object.assign(host, { schema: Order }));
    expect(shownErrors(host)).toEqual({ 'lines.1.item': 'Sold out' });
    expect(document.activeElement).toBe(host.querySelector('[data-sf-summary]'));
  });

  it('keeps a selection and its direction, and the focus of a button in a row', async () => {
    const { host, upgrade } = await late(Order, { appstruct: stored });
    write(box(host, 'item', 1), 'pencil');
    box(host, 'item', 1).setSelectionRange(1, 4, 'backward');
    const live = controlOf(await upgrade(), 'lines.1.item');
    expect(document.activeElement).toBe(live);
    expect([live.selectionStart, live.selectionEnd, live.selectionDirection]).toEqual([1, 4, 'backward']);

    const other = await late(Order, { appstruct: stored, formid: 'b' });
    other.host.querySelectorAll<HTMLElement>('[data-sf-action=remove]')[1]!.focus();
    await other.upgrade();
    expect(document.activeElement).toBe(other.host.querySelectorAll('[data-sf-action=remove]')[1]);
  });

  it.each([
    [
      'an address',
      { type: 'textInput', attributes: { type: 'email' } },
      'ad@x.org',
      '{Home}{ArrowRight}{ArrowRight}',
      'a',
      'ada@x.org',
    ],
    ['a mask', { type: 'textInput', mask: '99-99' }, '123', '', '4', '12-34'],
    ['lines of plain text', 'richText', 'a\nb < d', '{ArrowLeft}', 'c', '<p>a</p><p>b &lt; cd</p>'],
    ['rich text', 'richText', '<p>a <b>bd</b></p>', '{ArrowLeft>9/}', 'c', '<p>a <b>bcd</b></p>'],
  ])('goes on at the caret in %s', async (_, widget, text, keys, rest, expected) => {
    const { host, upgrade } = await late(sf.mapping({ a: sf.string({ widget }) }));
    write(box(host, 'a'), text);
    if (keys) await userEvent.keyboard(keys);
    await upgrade();
    await userEvent.keyboard(rest);
    await vi.waitFor(() => expect(host.value).toEqual({ a: expected }));
  });

  it.each(['tabs', 'wizard'])('opens the part of the %s that has the focus, which keeps its place', async (widget) => {
    const part = () => sf.mapping({ a: sf.string(), b: sf.string() });
    const { host, upgrade } = await late(sf.mapping({ one: part(), two: part(), three: part() }, { widget }));
    write(box(host, 'b', 1), 'x');
    const { top } = box(host, 'b', 1).getBoundingClientRect();
    const live = controlOf(await upgrade(), 'two.b');
    expect([document.activeElement, controlOf(host, 'one.a').checkVisibility()]).toEqual([live, false]);
    expect(Math.abs(live.getBoundingClientRect().top - top)).toBeLessThan(1);
  });

  it('leaves an accordion as it was opened or closed', async () => {
    const part = (open: boolean) => sf.mapping({ a: sf.string() }, { widget: { type: 'accordion', open } });
    const { host, upgrade } = await late(sf.mapping({ one: part(true), two: part(false) }));
    for (const details of host.querySelectorAll('details')) details.open = !details.open;
    expect([...(await upgrade()).querySelectorAll('details')].map(({ open }) => open)).toEqual([false, true]);
  });
});

describe('the takeover waits', () => {
  const fire = (target: Element, event: Event) => target.dispatchEvent(event);
  const bubbles = { bubbles: true };

  it('for the end of a composition', async () => {
    const { host, arrive } = await late(Order);
    const old = box(host, 'name');
    old.focus();
    fire(old, new CompositionEvent('compositionstart', bubbles));
    write(old, 'ni', { isComposing: true });
    await arrive();
    expect(isNative(host)).toBe(true);
    write(old, '你', { isComposing: true });
    fire(old, new CompositionEvent('compositionend', bubbles));
    expect(controlOf(await upgraded(host), 'name').value).toBe('你');
  });

  it('for a pointer to be released', async () => {
    const { host, arrive } = await late(Order);
    fire(box(host, 'name'), new PointerEvent('pointerdown', { ...bubbles, buttons: 1, pointerType: 'mouse' }));
    await arrive();
    expect(isNative(host)).toBe(true);
    fire(document.body, new PointerEvent('pointerup', { ...bubbles, pointerType: 'mouse' }));
    await upgraded(host);
  });

  it('for a native submit, until the person types again', async () => {
    const { host, arrive } = await late(Order, { method: 'dialog' });
    host.querySelector('form')!.method = 'dialog';
    host.querySelector('form')!.requestSubmit();
    await arrive();
    expect(isNative(host)).toBe(true);
    write(box(host, 'name'), 'Al');
    await upgraded(host);
  });

  it('for half a date, which no script can read, and does not let it be posted as none', async () => {
    const { host, arrive } = await late(sf.mapping({ day: sf.date({ missing: null }), name: sf.string() }));
    const old = host.querySelector<HTMLInputElement>('[type=date]')!;
    old.focus();
    await userEvent.keyboard('0203');
    await arrive();
    const submit = new SubmitEvent('submit', { bubbles: true, cancelable: true });
    expect([isNative(host), fire(old.form!, submit)]).toEqual([true, false]);
    old.value = '2024-02-03';
    write(box(host, 'name'), 'Al');
    expect(`${((await upgraded(host)).value as { day: unknown }).day}`).toBe('2024-02-03');
  });
});
