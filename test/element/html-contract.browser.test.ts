// What scripts and libraries may expect of any <form>.
import { fixture, html } from '@open-wc/testing';
import { boolean, mapping, type SchemaFormElement, string } from 'limone-forms';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { buttonNamed, controlOf, mount, posted, setText, settled, shownErrors, submit } from '../support/forms.js';
import { press } from '../support/layout.js';

const schema = mapping({ a: string() });
const value = { a: 'x' };

afterEach(() => void vi.restoreAllMocks());

const serverSeen = () => vi.spyOn(window, 'fetch').mockImplementation(async () => new Response('ok')).mock.calls;

async function withMarkup(markup: string, given: unknown = schema, properties: object = { value }) {
  const element = await fixture<SchemaFormElement>(`<schema-form lang="en">${markup}</schema-form>`);
  await Object.assign(element, { schema: given }, properties).updateComplete;
  return element;
}

describe.each([
  ['before', true],
  ['after', false],
])('a listener that comes %s the form', (_, capture) => {
  it.each(['a script', 'a person'])('cancels the submit of %s', async (who) => {
    const seen = serverSeen();
    const element = await mount(schema, { value, ajax: true });
    const click = async () => {
      if (who === 'a person') await userEvent.click(buttonNamed(element, 'Submit'));
      else buttonNamed(element, 'Submit').click();
      await settled(element);
      await expect.poll(() => element.busy).toBe(false);
    };
    element.addEventListener('submit', (event) => event.preventDefault(), { capture, once: true });
    await click();
    expect(seen).toHaveLength(0);
    await click();
    expect(seen).toHaveLength(1);
  });

  it('cancels a reset', async () => {
    const element = await mount(schema, { value, buttons: 'reset' });
    element.addEventListener('reset', (event) => event.preventDefault(), { capture, once: true });
    await setText(element, 'a', 'kept');
    await press(element, 'Reset');
    expect(element.value).toEqual({ a: 'kept' });
    element.querySelector('form')!.reset();
    expect(element.value).toEqual(value);
  });

  it('does not stop a reset by stopping its event', async () => {
    const element = await mount(schema, { value, buttons: 'reset' });
    element.addEventListener('reset', (event) => capture || event.stopImmediatePropagation(), { capture });
    await setText(element, 'a', 'gone');
    await press(element, 'Reset');
    await settled(element);
    expect([element.value, controlOf(element, 'a').value]).toEqual([value, 'x']);
  });
});

it('lets a library that posts at each submit event hear one only for a form that has passed', async () => {
  const checked = mapping({ a: string({ asyncValidator: async (_, text) => text !== 'taken' }) });
  const element = await mount(checked, { action: '/save' });
  const heard: unknown[] = [];
  element.querySelector('form')!.addEventListener('submit', (event) => {
    event.preventDefault();
    heard.push(posted(element));
  });
  for (const text of ['', 'taken', 'free']) {
    await setText(element, 'a', text);
    await submit(element);
  }
  expect(heard).toEqual([[['a', 'free']]]);
});

it('sends once for a double click, however fast the reply', async () => {
  const element = await mount(schema, { value });
  const submitted = vi.fn();
  element.addEventListener('form-submit', submitted);
  for (const detail of [1, 2])
    buttonNamed(element, 'Submit').dispatchEvent(new MouseEvent('click', { detail, bubbles: true, cancelable: true }));
  expect(submitted).toHaveBeenCalledOnce();
});

describe("the page's own inputs", () => {
  it('are posted whatever their name', async () => {
    const nested = mapping({ g: mapping({ id: string(), on: boolean() }) });
    const own = '<input type=hidden name=id value=mine><input type=checkbox name=on value=true checked>';
    const element = await withMarkup(`<schema-field path="g"></schema-field>${own}`, nested, {
      value: { g: { id: 'x' } },
    });
    expect(posted(element).slice(1).join(' ')).toBe('id,x __end__,g:mapping id,mine on,true');
  });

  it('are validated and reset', async () => {
    const element = await withMarkup('<schema-field path="a"></schema-field><input name=code value=1 required>');
    const own = element.querySelector<HTMLInputElement>('[name=code]')!;
    own.value = '';
    expect([await submit(element), document.activeElement, await element.validate()]).toEqual([undefined, own, false]);
    element.reset();
    expect([own.value, (await submit(element))?.appstruct]).toEqual(['1', value]);
  });
});

it('answers checkValidity() with no message, and reportValidity() with one', async () => {
  const element = await mount(schema);
  const form = element.querySelector('form')!;
  expect([form.checkValidity(), element.checkValidity(), element.form.errors]).toEqual([false, false, {}]);
  expect(form.reportValidity()).toBe(false);
  await settled(element);
  expect(shownErrors(element)).toEqual({ a: 'Required' });
  await setText(element, 'a', 'x');
  expect([form.checkValidity(), form.reportValidity()]).toEqual([true, true]);
});

it.each([{}, { ajax: true }])('closes its dialog for a button with formmethod="dialog": %j', async (properties) => {
  const seen = serverSeen();
  const dialog = await fixture<HTMLDialogElement>(html`<dialog open></dialog>`);
  const buttons = [{ name: 'cancel', attributes: { formmethod: 'dialog' } }];
  const element = dialog.appendChild(await mount(schema, { buttons, ...properties }));
  await press(element, 'Cancel');
  expect([dialog.open, seen]).toEqual([false, []]);
});

it('posts a Cancel that has the name of a field, and keeps the value of that field', async () => {
  const seen = serverSeen();
  const properties = { value: { cancel: 'no' }, buttons: ['save', 'cancel'], ajax: true };
  await press(await mount(mapping({ cancel: string() }), properties), 'Cancel');
  await expect.poll(() => `${seen[0]?.[1]!.body}`).toMatch(/&cancel=no&sf-cancel=cancel$/);
});

it('sends line ends by ajax as a browser does', async () => {
  const seen = serverSeen();
  await submit(await mount(mapping({ a: string({ widget: 'textArea' }) }), { value: { a: '1\n2' }, ajax: true }));
  await expect.poll(() => `${seen[0]?.[1]!.body}`).toContain('a=1%0D%0A2');
});

it('warns inside another form', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const element = await mount(schema);
  expect(warn).not.toHaveBeenCalledWith(expect.stringContaining('<form>'));
  (await fixture(html`<form></form>`)).append(element);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('<form> around it'));
});

const layout = '<h2>Mine</h2><schema-field path="rows"></schema-field><schema-field path="a"></schema-field>';

it.each(['', layout])('gives a copy in its place, as under Turbo, what was entered but secrets (%#)', async (own) => {
  const text = { name: 'a', type: 'string' };
  const children = [
    { name: 'rows', type: 'sequence', children: [text] },
    { ...text, widget: 'password' },
  ];
  const script = `<script type="application/json">${JSON.stringify({ type: 'mapping', children })}</script>`;
  const element = await fixture<SchemaFormElement>(`<schema-form>${script}${own}</schema-form>`);
  element.form.get('rows').addRow('kept');
  await setText(element, 'a', 'secret');
  await expect.poll(() => element.querySelector('[data-sf-kept]')).not.toBeNull();
  const copy = element.cloneNode(true) as SchemaFormElement;
  element.replaceWith(copy);
  await copy.updateComplete;
  expect([controlOf(copy, 'rows.0').value, controlOf(copy, 'a').value]).toEqual(['kept', '']);
  expect([copy.querySelectorAll('input').length, copy.querySelectorAll('form h2').length]).toEqual([2, own ? 1 : 0]);
  copy.remove();
});
