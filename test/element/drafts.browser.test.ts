import { expect } from '@open-wc/testing';
import * as sf from 'limone-forms';
import { afterEach, beforeEach, describe, it, vi } from 'vitest';
import sample from '../formats/draft-v1.json';
import { controlOf, mount, setText, settled, shownErrors, submit } from '../support/forms.js';
import { announced, press, textsOf } from '../support/layout.js';

const { boolean, date, drop, integer, mapping, sequence, string } = sf;
const optional = { missing: drop } as const;
const KEY = 'limone-forms:draft:test';
const Person = mapping({
  name: string(),
  age: integer(optional),
  born: date(optional),
  pet: boolean(),
  petName: string({ when: { field: 'pet', equals: true } }),
  phones: sequence(mapping({ id: string({ widget: 'hidden', ...optional }), number: string() }, { name: 'phone' })),
});
const loaded = {
  name: 'Al',
  pet: false,
  phones: [
    { id: '7', number: 'a' },
    { id: '8', number: 'b' },
  ],
};

const open = (schema: unknown = Person, properties = {}) => mount(schema, { draft: 'test', ...properties });
const notice = (element: Element) => textsOf(element, '.sf-notice[data-kind=info] p');

/** What is stored once the page is left. */
function stored(): string | null {
  window.dispatchEvent(new Event('pagehide'));
  return localStorage.getItem(KEY);
}

function reopen(element: sf.SchemaFormElement, properties = {}, schema = element.schema) {
  element.remove();
  return open(schema, properties);
}

async function begun(properties = {}, schema: unknown = Person) {
  const element = await open(schema, properties);
  await setText(element, 'name', 'Ada');
  return element;
}

beforeEach(() => localStorage.removeItem(KEY));
afterEach(() => void vi.restoreAllMocks());

describe('restoring', () => {
  it('brings back text as it was typed, rows and hidden text, says so, and discards on request', async () => {
    const first = await open(Person, { lang: 'de' });
    expect([stored(), first.dirty, notice(first)]).to.eql([null, false, []]);
    await setText(first, 'age', '1.234');
    controlOf(first, 'pet').click();
    await settled(first);
    await setText(first, 'petName', ' Rex ');
    controlOf(first, 'pet').click();
    first.form.get('phones').addRow({ number: '1' });
    const element = await reopen(first);
    expect(element.cstruct).to.eql(first.cstruct);
    expect(element.form.get('age').typed).to.eql({ shown: '1.234', locale: 'de' });
    expect([element.dirty, shownErrors(element)]).to.eql([true, {}]);
    expect(notice(element)).to.eql(['What you entered earlier has been restored.']);
    controlOf(element, 'pet').click();
    await settled(element);
    expect(controlOf(element, 'petName').value).to.equal(' Rex ');
    await expect(element).to.be.accessible();
    await press(element, 'Discard draft');
    expect([stored(), element.dirty, notice(element)]).to.eql([null, false, []]);
    expect(announced(element)).to.equal('The draft was discarded.');
    expect(document.activeElement).to.equal(controlOf(element, 'name'));
  });

  it('does not read again what could not be read', async () => {
    const first = await begun({ lang: 'de' });
    await setText(first, 'age', '1,234');
    const element = await reopen(first);
    expect(controlOf(element, 'age').value).to.equal('1,234');
    await submit(element);
    expect(shownErrors(element)).to.have.keys('age');
  });

  it('stores with no event of leaving, and forgets a change that is undone', async () => {
    const element = await begun();
    await vi.waitFor(() => expect(localStorage.getItem(KEY)).to.contain('Ada'), 10_000);
    await setText(element, 'name', '');
    expect(stored()).to.equal(null);
  });

  it('unticks a box that was loaded ticked', async () => {
    const value = { name: 'Al', pet: true, petName: 'Rex' };
    const first = await open(Person, { value });
    controlOf(first, 'pet').click();
    expect((await reopen(first, { value })).value).to.eql({ name: 'Al', pet: false, phones: [] });
  });

  it('keeps each branch of a variant, and an open recursive group', async () => {
    const pay = sf.variant('kind', { a: mapping({ n: string() }), b: mapping({ n: string() }) });
    const Tree = mapping({ pay, next: sf.lazy(() => Tree, optional) });
    const first = await open(Tree);
    for (const kind of 'ab') {
      await setText(first, 'pay.kind', kind);
      await setText(first, 'pay.n', `${kind}!`);
    }
    await press(first, 'Add Next');
    await setText(first, 'next.pay.kind', 'a');
    const element = await reopen(first);
    expect(element.cstruct).to.eql(first.cstruct);
    await setText(element, 'pay.kind', 'a');
    expect(controlOf(element, 'pay.n').value).to.equal('a!');
  });

  it('opens a draft of version 1', async () => {
    localStorage.setItem(KEY, JSON.stringify(sample));
    const element = await open(Person, { value: loaded });
    expect(controlOf(element, 'age').value).to.equal('4x7');
    await setText(element, 'age', '47');
    expect(JSON.parse(JSON.stringify(element.value))).to.eql({
      name: 'Ada',
      age: 47,
      born: '1815-12-10',
      pet: false,
      phones: [{ number: 'new' }, { id: '8', number: 'edited' }],
    });
  });

  it('keeps what still fits a changed schema', async () => {
    const text = string(optional);
    const first = await open(
      mapping({ same: text, area: text, gone: text, day: text, tick: text, group: text, n: text }),
    );
    for (const { name } of first.form) await setText(first, name, '12');
    const changed = mapping({
      added: string({ default: 'new' }),
      n: integer(),
      same: text,
      area: string({ widget: 'textArea' }),
      day: date(optional),
      tick: boolean(),
      group: mapping({ inner: text }),
    });
    const element = await reopen(first, {}, changed);
    expect(element.value).to.eql({ added: 'new', n: 12, same: '12', area: '12', tick: false, group: {} });
  });

  it('follows the key, and leaves a view-only form alone', async () => {
    const element = await begun();
    await Object.assign(element, { value: { name: 'Bo' }, draft: 'other' }).updateComplete;
    expect(controlOf(element, 'name').value).to.equal('Bo');
    const viewed = await reopen(element, { readonly: true });
    expect([viewed.dirty, notice(viewed)]).to.eql([false, []]);
    expect(stored()).to.contain('Ada');
  });
});

describe('a value', () => {
  async function edited() {
    const element = await open(Person, { value: loaded });
    await setText(element, 'name', '');
    await setText(element, 'phones.1.number', 'B');
    await press(element, 'Remove Phone 1');
    return element;
  }

  it('that is set late goes under the draft, even after more typing', async () => {
    const element = await reopen(await edited());
    await setText(element, 'age', '3');
    await Object.assign(element, { value: { ...loaded, pet: true, petName: 'Rex' } }).updateComplete;
    expect(controlOf(element, 'name').value).to.equal('');
    expect(notice(element)).to.have.length(1);
    await setText(element, 'name', 'Cy');
    expect(element.value).to.eql({ name: 'Cy', age: 3, pet: true, petName: 'Rex', phones: [{ id: '8', number: 'B' }] });
    await press(element, 'Discard draft');
    expect(element.value).to.eql({ ...loaded, pet: true, petName: 'Rex' });
  });

  it('keeps its new rows, and edits find their rows by their hidden values', async () => {
    const phones = [{ id: '9', number: 'c' }, ...loaded.phones];
    const element = await reopen(await edited(), { value: { ...loaded, phones } });
    expect(element.form.get('phones').cstruct).to.eql([
      { id: '8', number: 'B' },
      { id: '9', number: 'c' },
    ]);
  });

  it('that holds all of the draft ends it', async () => {
    const first = await begun();
    first.form.get('phones').addRow({ number: 'a' });
    const value = { name: 'Ada', pet: false, phones: [{ id: '7', number: 'a' }] };
    const element = await reopen(first, { value });
    expect([element.value, notice(element), stored()]).to.eql([value, [], null]);
  });
});

it('never stores passwords, files, tokens or hidden values, in rows either', async () => {
  const secrets = {
    password: string({ widget: { type: 'password', redisplay: true } }),
    typed: string({ widget: { type: 'textInput', attributes: { type: 'password' } } }),
    card: string({ widget: { type: 'textInput', attributes: { autocomplete: 'cc-number' } } }),
    drawn: string({
      widget: new sf.TextInputWidget({ template: (view) => sf.html`<input type="password" ${sf.control(view)} />` }),
    }),
    hidden: string({ widget: 'hidden' }),
    csrf: sf.csrfToken(),
  };
  const row = mapping({ ...secrets, file: sf.fileData(), note: string({ default: 'kept' }) });
  const schema = mapping({ name: string(), ...secrets, rows: sequence(row) }).bind({ csrfToken: 'SECRET' });
  const element = await begun({}, schema);
  await press(element, 'Add');
  for (const name of Object.keys(secrets))
    for (const path of [name, `rows.0.${name}`]) element.form.get(path).enter('SECRET');
  element.form.get('rows.0.file').enter({ upload: new File(['SECRET'], 'SECRET.txt') });
  expect(stored()).to.contain('kept').and.not.to.contain('SECRET');
});

describe('a submit', () => {
  const reply = (status: number) => () => vi.spyOn(window, 'fetch').mockResolvedValue(new Response('{}', { status }));
  const cases: [string, boolean, object, (event: CustomEvent<sf.FormSubmitDetail>) => unknown][] = [
    ['a plain handler', true, {}, () => {}],
    ['a handler that cancels', false, {}, (event) => event.preventDefault()],
    ['waitUntil that resolves', true, {}, ({ detail }) => detail.waitUntil(Promise.resolve())],
    ['waitUntil that rejects', false, {}, ({ detail }) => detail.waitUntil(Promise.reject(new Error('down')))],
    ['waitUntil with errors', false, {}, ({ detail }) => detail.waitUntil(Promise.resolve({ errors: { name: 'No' } }))],
    ['ajax and 200', true, { ajax: true, action: '/save' }, reply(200)],
    ['ajax and 500', false, { ajax: true, action: '/save' }, reply(500)],
    ['a native post', false, { action: '/save', method: 'dialog' }, () => {}],
  ];

  it.each(cases)('with %s clears the draft: %s', async (_, clears, properties, handler) => {
    const element = await reopen(await begun(), properties);
    element.addEventListener('form-submit', handler);
    await submit(element);
    await vi.waitFor(() => expect(element.busy).to.equal(false), 10_000);
    await settled(element);
    expect([stored() === null, notice(element).length === 0]).to.eql([clears, clears]);
  });

  it('keeps the draft when it is invalid, or by Cancel; clearDraft removes it', async () => {
    const element = await begun({ buttons: 'save cancel' });
    await setText(element, 'age', 'x');
    await submit(element);
    await press(element, 'Cancel');
    expect(stored()).to.contain('Ada');
    sf.clearDraft('test');
    expect([stored(), controlOf(element, 'name').value]).to.eql([null, 'Ada']);
  });

  /** Submits a content object's form, and types on while the save is under way. */
  async function typingOn(settle: 'resolve' | 'reject') {
    const value = new (sf.makeContentType(Person, 'Person'))({ name: 'Al', pet: false });
    const element = await begun({ value });
    const save = Promise.withResolvers();
    element.addEventListener('form-submit', ({ detail }) => detail.waitUntil(save.promise));
    await submit(element);
    await setText(element, 'age', '33');
    save[settle](new Error('down'));
    await vi.waitFor(() => expect(element.busy).to.equal(false), 10_000);
    return { element, value };
  }

  it('keeps what is typed while it is under way, and what a content object took before it failed', async () => {
    const { element, value } = await typingOn('reject');
    expect(textsOf(element, '.sf-notice[data-kind=error] button')).to.eql(['Try again']);
    expect([value.name, element.dirty]).to.eql(['Al', true]);
    expect(stored()).to.contain('Ada').and.to.contain('"33"');
  });

  it('keeps only what is typed while it is under way, if it succeeds', async () => {
    const { element, value } = await typingOn('resolve');
    expect([value.name, value.age, element.dirty]).to.eql(['Ada', undefined, true]);
    expect(stored()).to.contain('"33"').and.not.to.contain('Ada');
    expect((await reopen(element, { value })).value).to.include({ name: 'Ada', age: 33 });
  });
});

describe('nothing breaks', () => {
  const root = (...fields: unknown[]) => JSON.stringify({ version: 1, root: { name: 'value', fields } });

  it.each([
    JSON.stringify({ ...sample, version: 2 }),
    '{"version":1,"ro',
    'null',
    root(null),
    root({ name: 'phones', rows: 'x' }),
    root({ name: 'name', kind: 'sf-text-input', value: { a: 1 } }, { name: '__proto__', kind: 'x', value: 'x' }),
    root({ name: 'born', kind: 'sf-date-input date', value: { date: 5 } }),
  ])('with an unreadable draft, which stays until something is typed (%#)', async (text) => {
    localStorage.setItem(KEY, text);
    const element = await open();
    expect([element.dirty, notice(element), stored()]).to.eql([false, [], text]);
    await setText(element, 'name', 'Cy');
    expect(controlOf(await reopen(element), 'name').value).to.equal('Cy');
  });

  it.each([[['setItem']], [['setItem', 'getItem', 'removeItem']]])('when storage refuses %j', async (methods) => {
    for (const method of methods)
      vi.spyOn(Storage.prototype, method as 'setItem').mockImplementation(() => {
        throw new DOMException('No', 'QuotaExceededError');
      });
    const element = await begun();
    await Object.assign(element, { value: { age: 3 } }).updateComplete;
    expect((await submit(element))!.appstruct).to.eql({ name: 'Ada', age: 3, pet: false, phones: [] });
  });
});
