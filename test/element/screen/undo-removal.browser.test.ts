import { expect as expectOf } from '@open-wc/testing';
import * as sf from 'limone-forms';
import { bootstrapTemplates } from 'limone-forms/bootstrap';
import { describe, expect, it } from 'vitest';
import { userEvent } from 'vitest/browser';
import { controlOf, mount, setText, settled, submit } from '../../support/forms.js';
import { announced, press, textsOf } from '../../support/layout.js';

const offer = (element: Element) => textsOf(element, '.sf-removal');

function mountWords(words: string[], options = {}): Promise<sf.SchemaFormElement> {
  const word = sf.string({ name: 'word', missing: '' });
  const schema = sf.mapping({ words: sf.sequence(word, { widget: { type: 'sequence', ...options } }) });
  return mount(schema, { value: { words } });
}

describe.each([
  ['sequence', 'built-in', undefined],
  ['table', 'built-in', undefined],
  ['sequence', 'Bootstrap', bootstrapTemplates],
  ['table', 'Bootstrap', bootstrapTemplates],
])('a %s with the %s templates', (widget, _, templates) => {
  it('brings back the very row, with its text as typed and its file', async () => {
    const fields = { id: sf.string({ widget: 'hidden' }), size: sf.integer(), scan: sf.fileData({ missing: sf.drop }) };
    const schema = sf.mapping({ parts: sf.sequence(sf.mapping(fields, { name: 'part' }), { widget }) });
    const parts = [1, 2, 3].map((size) => ({ id: `id${size}`, size }));
    const element = await mount(schema, { templates, value: { parts } });
    const row = element.form.get('parts.1');
    const upload = new File(['x'], 'scan.txt');
    row.get('scan').enter({ upload });
    await setText(element, 'parts.1.size', '1,2x');

    await press(element, 'Remove Part 2');
    expect(element.value).toEqual({ parts: [parts[0], parts[2]] });
    expect(announced(element)).toBe('Part 2 removed. You can undo this.');
    expect(offer(element)).toEqual(['Part 2 removed Undo']);
    await expectOf(element.querySelector('.sf-removal')).to.be.accessible();

    await press(element, 'Undo');
    expect(announced(element)).toBe('Part 2 restored');
    expect(offer(element)).toEqual([]);
    expect(element.form.get('parts.1')).toBe(row);
    expect(document.activeElement).toBe(controlOf(element, 'parts.1.size'));
    expect(controlOf(element, 'parts.1.size').value).toBe('1,2x');
    expect(textsOf(element, '.sf-file-name > :first-child')).toEqual(['scan.txt']);
    expect(await submit(element)).toBeUndefined();
    await setText(element, 'parts.1.size', '7');
    expect(element.value).toMatchObject({
      parts: [parts[0], { id: 'id2', size: 7, scan: { file: upload } }, parts[2]],
    });
  });
});

it('undoes several removals, the last first, and is then unchanged', async () => {
  const element = await mountWords(['a', 'b', 'c']);
  for (const name of ['Remove Word 2', 'Remove Word 1', 'Undo']) await press(element, name);
  expect(element.value).toEqual({ words: ['a', 'c'] });
  await press(element, 'Undo');
  expect(element.value).toEqual({ words: ['a', 'b', 'c'] });
  expect(element.dirty).toBe(false);
});

it('makes no offer for a blank row, and finds the place after one has gone', async () => {
  const element = await mountWords(['', '', 'a', 'b']);
  await press(element, 'Remove Word 1');
  expect(offer(element)).toEqual([]);
  for (const name of ['Remove Word 2', 'Remove Word 1', 'Undo']) await press(element, name);
  expect(element.value).toEqual({ words: ['a', 'b'] });
});

it('takes the keys for undo on a button, and leaves them to a box', async () => {
  const element = await mountWords(['a', 'b', 'c']);
  for (const name of ['Remove Word 1', 'Remove Word 1']) await press(element, name);
  await userEvent.keyboard('{Control>}z{/Control}');
  await settled(element);
  expect(element.value).toEqual({ words: ['b', 'c'] });
  await userEvent.keyboard('{Control>}z{/Control}');
  expect(element.value).toEqual({ words: ['b', 'c'] });
});

it.each<[string, (element: sf.SchemaFormElement) => unknown]>([
  ['a new value', (element) => (element.value = { words: ['x'] })],
  ['a reset', (element) => element.reset()],
  ['a full list', (element) => press(element, 'Add')],
  ['a view-only form', (element) => (element.readonly = true)],
  ['a disabled form', (element) => (element.disabled = true)],
  ['another widget', (element) => element.setWidgets({ 'words.*': 'textArea' })],
])('withdraws the offer for %s', async (_, action) => {
  const element = await mountWords(['a', 'b', 'c'], { maxLen: 3 });
  await press(element, 'Remove Word 1');
  expect(offer(element)).toHaveLength(1);
  await action(element);
  await settled(element);
  expect(offer(element)).toEqual([]);
});

it('follows conditions again in a row that is back', async () => {
  const fields = { far: sf.boolean(), town: sf.string({ when: { field: 'far', equals: true } }) };
  const schema = sf.mapping({ trips: sf.sequence(sf.mapping(fields, { name: 'trip' }), { missing: sf.drop }) });
  const element = await mount(schema);
  await press(element, 'Add');
  controlOf(element, 'trips.0.far').checked = true;
  for (const name of ['Remove', 'Undo']) await press(element, name);
  await setText(element, 'trips.0.town', 'Ys');
  expect(element.value).toEqual({ trips: [{ far: true, town: 'Ys' }] });
  controlOf(element, 'trips.0.far').click();
  await settled(element);
  expect(element.querySelector('[name=town]')).toBeNull();
});
