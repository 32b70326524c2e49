import * as sf from 'limone-forms';
import { bootstrapTemplates } from 'limone-forms/bootstrap';
import { describe, expect, it, vi } from 'vitest';
import { server, userEvent } from 'vitest/browser';
import { buttonNamed, controlOf, mount, settled } from '../../support/forms.js';
import { press, textsOf } from '../../support/layout.js';

/** Two clicks of the mouse in one place, whatever is there by the second. */
async function doubleClick(element: sf.SchemaFormElement, target: Element | string): Promise<void> {
  await userEvent.dblClick(typeof target === 'string' ? buttonNamed(element, target) : target);
  await settled(element);
}

// Firefox's driver makes two single clicks of a double click.
const test = it.runIf(server.browser === 'chromium');

const word = sf.string({ name: 'word' });
const files = ['a', 'b', 'c'].map((name) => sf.fileData().deserialize(new File([name], name)));

test.each([
  ['row', sf.sequence(word), ['a', 'b', 'c']],
  ['table row', sf.sequence(sf.tuple({ word }), { widget: 'table' }), [['a'], ['b'], ['c']]],
  ['file', sf.sequence(sf.fileData(), { widget: 'fileUpload' }), files],
  ['chip', sf.list({ widget: { type: 'combobox', tags: true } }), ['1', '2', '3']],
])('removes one %s', async (_, it, value) => {
  const element = await mount(sf.mapping({ it }), { value: { it: value } });
  await doubleClick(element, 'Remove');
  expect((element.value as { it: unknown[] }).it).toHaveLength(2);
});

describe.each([
  ['built-in', undefined],
  ['Bootstrap', bootstrapTemplates],
])('with the %s templates', (_, templates) => {
  test('goes one step forward or back, and does not submit at the end', async () => {
    const step = sf.string({ missing: sf.drop });
    const element = await mount(sf.mapping({ a: step, b: step, c: step, d: step }, { widget: 'wizard' }), {
      templates,
    });
    const submitted = vi.fn();
    element.addEventListener('form-submit', submitted);
    await press(element, 'Next');
    const reached = [];
    for (const name of ['Next', 'Next', 'Back']) {
      await doubleClick(element, name);
      reached.push(...textsOf(element, '[aria-current] .sf-step-number'));
    }
    expect(reached).toEqual(['3', '4', '3']);
    expect(submitted).not.toHaveBeenCalled();
  });
});

test('opens an accordion and an optional group, and leaves them open', async () => {
  const Note: sf.SchemaNode = sf.mapping({ quote: sf.lazy(() => Note, { missing: sf.drop }) });
  const element = await mount(sf.mapping({ more: sf.mapping({ note: Note }, { widget: 'accordion' }) }));
  await doubleClick(element, element.querySelector('summary')!);
  expect(element.querySelector('details')!.open).toBe(true);
  await doubleClick(element, 'Add Quote');
  expect([...element.querySelectorAll('.sf-add')].map(({ textContent }) => textContent.trim())).toEqual([
    'Add Quote',
    'Remove Quote',
  ]);
});

test('picks an option of several, and does not take it back', async () => {
  const element = await mount(sf.mapping({ it: sf.list({ widget: { type: 'combobox', values: ['a', 'b'] } }) }));
  await userEvent.click(controlOf(element, 'it'));
  await doubleClick(element, element.querySelector('[role=option]')!);
  expect(element.value).toEqual({ it: ['a'] });
});

test('does not let the row that has changed places move back', async () => {
  const it = sf.sequence(word, { widget: { type: 'sequence', orderable: true } });
  const element = await mount(sf.mapping({ it }), { value: { it: ['a', 'b', 'c'] } });
  await doubleClick(element, 'Move down Word 1');
  expect(element.value).toEqual({ it: ['b', 'a', 'c'] });
});

test('keeps the second click from the page under a form that has shrunk, but not the next click', async () => {
  const element = await mount(sf.mapping({ it: sf.sequence(word) }), { value: { it: [''] } });
  const cover = Object.assign(document.createElement('div'), { onclick: vi.fn(), onmousedown: vi.fn() });
  cover.style.cssText = 'position: fixed; inset: 0';
  element.addEventListener('form-change', () => element.after(cover));
  await doubleClick(element, 'Remove');
  expect(cover.onmousedown).not.toHaveBeenCalled();
  expect(cover.onclick).not.toHaveBeenCalled();
  await userEvent.dblClick(cover);
  expect(cover.onclick).toHaveBeenCalledTimes(2);
});

test('counts each quick click on a button that stays under the pointer', async () => {
  const template = (view: sf.View) =>
    sf.html`<button type="button" @click=${() => view.enter(`${view.text}+`)}>More</button>`;
  const element = await mount(sf.mapping({ it: sf.string({ widget: new sf.TextInputWidget({ template }) }) }));
  await doubleClick(element, 'More');
  expect(element.value).toEqual({ it: '++' });
});
