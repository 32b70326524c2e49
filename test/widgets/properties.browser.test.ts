import { expect as expectElement } from '@open-wc/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { buttonNamed, controlOf, mount, settled, setText, shownErrors, submit } from '../support/forms.js';

const text = { type: 'string' };
const story = `How long to wait. ${'It is a long story. '.repeat(10)}`.trim();
const service = {
  type: 'object',
  required: ['name'],
  dependentRequired: { proxy: ['url'] },
  properties: {
    name: text,
    timeout: { type: 'integer', description: story },
    waitFor: text,
    proxy: text,
    url: text,
    tls: { type: 'object', properties: { key: text, strict: { type: 'boolean' } } },
    id: { ...text, readOnly: true },
  },
};

const show = (value: unknown, more = {}) => mount(undefined, { jsonSchema: service, exact: true, value, ...more });
const texts = (within: Element, selector: string) =>
  [...within.querySelectorAll(selector)].map((found) => found.textContent.trim());
const drawn = (element: Element) => texts(element, 'label, legend').join();
const offers = (element: Element) =>
  [...element.querySelectorAll<HTMLElement>('[role=option]')].map(({ innerText }) => innerText.split('\n')[0]);
const adder = (element: Element, name = 'Add property') =>
  element.querySelector<HTMLInputElement>(`[role=combobox][aria-label="${name}"]`)!;

async function press(element, keys: string): Promise<void> {
  await userEvent.keyboard(keys);
  await settled(element);
}

describe('an object under exact', () => {
  it('draws what it has and what is required, and offers what a person may add', async () => {
    const element = await show({ timeout: 5, mine: [1] });
    adder(element).focus();
    await press(element, '{ArrowDown}');
    expect([drawn(element), offers(element)]).toEqual(['Name,Timeout', ['Wait For', 'Proxy', 'Url', 'Tls']]);
    expect(texts(element, '.sf-kept > *')).toEqual(['Kept as they are: mine', '"mine": [1]']);
    await expectElement(element).to.be.accessible();
  });

  it('finds by name before description, adds by Enter, and moves the focus there and back', async () => {
    const element = await show({ name: 'a' });
    const submitted = vi.fn();
    element.addEventListener('form-submit', submitted);
    adder(element).focus();
    await press(element, 'zz{Enter}');
    expect(texts(element, '.sf-listbox-note')).toEqual(['No matches']);
    await press(element, '{Escape}wait');
    expect(offers(element)).toEqual(['Wait For', 'Timeout']);
    await press(element, '{Enter}');
    await press(element, 'db');
    expect([element.value, submitted.mock.calls]).toEqual([{ name: 'a', waitFor: 'db' }, []]);

    await userEvent.click(buttonNamed(element, 'Remove Wait For'));
    await settled(element);
    expect([element.value, drawn(element), document.activeElement]).toEqual([{ name: 'a' }, 'Name', adder(element)]);
  });

  it('adds a group, and then a property in it', async () => {
    const element = await show({ name: 'a' });
    adder(element).focus();
    await press(element, 'tls{Enter}');
    expect(document.activeElement).toBe(adder(element, 'Add property to Tls'));
    await press(element, 'str{Enter}');
    await press(element, ' ');
    expect(element.value).toEqual({ name: 'a', tls: { strict: true } });
    element.reset();
    await settled(element);
    expect(drawn(element)).toBe('Name');
  });

  it('adds a property of another name where the schema takes one', async () => {
    const element = await show({ name: 'a' }, { jsonSchema: { ...service, patternProperties: { '^x-': text } } });
    adder(element).focus();
    await press(element, 'zz');
    expect(offers(element)).toEqual([]);
    await press(element, '{Escape}x-a{Enter}');
    await press(element, 'b');
    expect(element.value).toEqual({ name: 'a', 'x-a': 'b' });
  });

  it('draws a field once it is required or has a message', async () => {
    const element = await show({ name: 'a' });
    element.form.get('proxy').enter('p');
    await settled(element);
    expect(drawn(element)).toBe('Name,Proxy,Url');
    await setText(element, 'proxy', '');
    expect(drawn(element)).toBe('Name,Proxy');
    element.setErrors({ waitFor: 'Needed today' });
    await settled(element);
    expect(shownErrors(element)).toEqual({ waitFor: 'Needed today' });
  });

  it('folds a long description, which still describes its control', async () => {
    const element = await show({ timeout: 5 });
    const whole = document.getElementById(controlOf(element, 'timeout').getAttribute('aria-describedby')!)!;
    expect(texts(element, '.sf-opening')).toEqual(['How long to wait.']);
    expect([whole.textContent, whole.checkVisibility()]).toEqual([story, false]);
  });

  it('yields to the widget that an application names, and keeps what was entered', async () => {
    const always = await show({}, { ui: { '': { widget: { type: 'properties', always: ['url'] } } } });
    await setText(always, 'name', 'b');
    expect(drawn(always)).toBe('Name,Url');
    const element = await show({ name: 'a' });
    await setText(element, 'name', 'b');
    element.setWidgets({ '': 'mapping' });
    await settled(element);
    expect([adder(element), controlOf(element, 'url').value, element.value]).toEqual([null, '', { name: 'b' }]);
  });

  it('restores added properties and the box of a union from a draft', async () => {
    const anyOf = [{ properties: { key: text } }, { properties: { ca: text } }];
    const properties = { port: { type: ['integer', 'string'] }, tls: { type: 'object', anyOf } };
    const settings = { jsonSchema: { type: 'object', properties }, draft: 'added-properties' };
    onTestFinished(() => localStorage.clear());
    const first = await show({}, settings);
    first.form.get('port').enter('"80"');
    first.form.get('tls.option3.key').enter('k');
    await settled(first);
    first.remove();
    const element = await show({}, settings);
    expect([drawn(element), element.value]).toEqual(['Port,Tls,Key', { port: '80', tls: { key: 'k' } }]);
  });

  it('offers nothing in a view-only form', async () => {
    const element = await show({ name: 'a' }, { readonly: true });
    expect([adder(element), texts(element, 'dt')]).toEqual([null, ['Name']]);
  });
});

describe('what <schema-form> reads a JSON Schema with', () => {
  const jsonSchema = { type: 'object', properties: { a: { $ref: 'a.json' } } };

  it('comes from attributes, and a change of it counts', async () => {
    const element = await mount(undefined, { jsonSchema, value: { a: 'x' } });
    expect(element.textContent).toContain('nothing is fetched');
    element.setAttribute('schemas', '{"a.json": {"type": "string"}}');
    element.setAttribute('ui', '{"a": {"title": "First"}}');
    await element.updateComplete;
    expect([drawn(element), (await submit(element))?.appstruct]).toEqual(['First', { a: 'x' }]);
    element.setAttribute('ui', '{"a"');
    await element.updateComplete;
    expect(element.textContent).toContain('The attribute ui');
  });

  it('keeps its form when a framework sets equal settings again', async () => {
    const settings = () => ({ load: async () => text, ui: { a: { title: 'First' } } });
    const element = await mount(undefined, { jsonSchema, ...settings() });
    await setText(element, 'a', 'typed');
    await Object.assign(element, settings()).updateComplete;
    expect(element.value).toEqual({ a: 'typed' });
  });
});
