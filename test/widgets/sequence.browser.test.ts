import { expect } from '@open-wc/testing';
import { drop, mapping, type SchemaFormElement, sequence, SequenceWidget, string, length } from 'limone-forms';
import { describe, it } from 'vitest';
import { userEvent } from 'vitest/browser';
import {
  buttonNamed,
  controlOf,
  fieldElement,
  mount,
  setText,
  settled,
  shownErrors,
  submit,
} from '../support/forms.js';
import { announced, press, submitted, textsOf } from '../support/layout.js';

const tags = (options: object, more = {}) =>
  mapping({
    tags: sequence(string({ name: 'tag', validator: length({ min: 3 }) }), {
      widget: new SequenceWidget(options),
      ...more,
    }),
  });
const people = (options: object = {}) =>
  mapping({
    people: sequence(
      mapping(
        { id: string({ widget: 'hidden', missing: drop }), name: string(), town: string({ missing: drop }) },
        {
          name: 'person',
          validator: (node, { name, town }) => (name === town ? node.raiseInvalid('Same') : undefined),
        },
      ),
      { widget: { type: 'table', ...options } },
    ),
  });
const shown = (element: Element) => [...element.querySelectorAll('input')].map(({ value }) => value);

function pointer(target: Element, type: string, over: Element = target): void {
  const { top, height } = over.getBoundingClientRect();
  target.dispatchEvent(new PointerEvent(type, { bubbles: true, isPrimary: true, clientY: top + height / 2 }));
}

async function dragRow(element: SchemaFormElement, from: number, to: number, before = () => {}): Promise<void> {
  const rows = element.querySelectorAll('[data-sf-row]');
  const handle = rows[from]!.querySelector('[data-sf-handle]')!;
  pointer(handle, 'pointerdown');
  pointer(handle, 'pointermove', rows[to]);
  expect(rows[to]).to.have.attribute('data-sf-drop', to < from ? 'before' : 'after');
  before();
  pointer(handle, 'pointerup', rows[to]);
  await settled(element);
  expect(element.querySelector('[data-sf-drop], [data-sf-dragged]')).to.equal(null);
}

describe('a sequence', () => {
  it('starts with minLen rows, and keeps between the bounds', async () => {
    const element = await mount(tags({ minLen: 1, maxLen: 2, addText: 'One more ${title}' }));
    expect(buttonNamed(element, 'Remove Tag 1').disabled).to.equal(true);
    await press(element, 'One more Tag');
    expect(document.activeElement).to.equal(controlOf(element, 'tags.1'));
    expect(announced(element)).to.equal('Tag 2 added');
    expect(buttonNamed(element, 'One more').disabled).to.equal(true);
    await press(element, 'Remove Tag 1');
    expect(announced(element)).to.equal('Tag 1 removed');
    expect(document.activeElement).to.equal(buttonNamed(element, 'One more'));
  });

  it('refuses more rows than maxLen that were loaded, until one is removed', async () => {
    const element = await mount(tags({ maxLen: 1 }), { value: { tags: ['abc', 'def'] } });
    await submit(element);
    expect(shownErrors(element)).to.eql({ tags: 'Too many rows: the maximum is 1' });
    await press(element, 'Remove Tag 1');
    expect(shownErrors(element)).to.eql({});
    expect(await submitted(element)).to.eql({ tags: ['def'] });
  });

  it('can be left out again when it is optional, despite its minLen', async () => {
    const element = await mount(tags({ minLen: 2 }, { missing: drop }));
    await press(element, 'Add Tag');
    await submit(element);
    expect(shownErrors(element)).to.eql({ tags: 'Too few rows: the minimum is 2' });
    await press(element, 'Remove Tag 1');
    expect(await submitted(element)).to.eql({});
  });

  it('keeps text and errors with their row when an earlier row is removed', async () => {
    const element = await mount(tags({}), { value: { tags: ['abc', 'x', 'def', 'y'] } });
    await submit(element);
    await press(element, 'Remove Tag 2');
    expect(shown(element)).to.eql(['abc', 'def', 'y']);
    expect(Object.keys(shownErrors(element))).to.eql(['tags.2']);
    expect(textsOf(element, '.sf-summary a')[0]).to.match(/^Tag 3: /);
    expect(document.activeElement).to.equal(buttonNamed(element, 'Remove Tag 2'));
  });

  it('moves a row by keyboard, with its error and the focus', async () => {
    const element = await mount(tags({ orderable: true }), { value: { tags: ['x', 'abc', 'def'] } });
    await submit(element);
    buttonNamed(element, 'Move down Tag 1').focus();
    await userEvent.keyboard('{Enter}{Enter}');
    await settled(element);
    expect(shown(element)).to.eql(['abc', 'def', 'x']);
    expect(Object.keys(shownErrors(element))).to.eql(['tags.2']);
    expect(announced(element)).to.equal('Tag 2 moved to position 3');
    expect(document.activeElement).to.equal(buttonNamed(element, 'Move up Tag 3'));
    await expect(element).to.be.accessible();
  });

  it('moves a row by its handle, unless Escape is pressed', async () => {
    const element = await mount(tags({ orderable: true }), { value: { tags: ['abc', 'def', 'ghi'] } });
    await dragRow(element, 0, 2);
    expect(announced(element)).to.equal('Tag 1 moved to position 3');
    await dragRow(element, 1, 0);
    await dragRow(element, 0, 1, () => window.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape' })));
    expect(await submitted(element)).to.eql({ tags: ['ghi', 'def', 'abc'] });
  });

  it('has no handles or move buttons unless it is orderable, and does not drag while disabled', async () => {
    const plain = await mount(tags({}), { value: { tags: ['abc', 'def'] } });
    expect(plain.querySelector('[data-sf-handle], [data-sf-action=up]')).to.equal(null);
    const off = await mount(tags({ orderable: true }), { value: { tags: ['abc', 'def'] }, disabled: true });
    pointer(off.querySelector('[data-sf-handle]')!, 'pointerdown');
    expect(off.querySelector('[data-sf-dragged]')).to.equal(null);
  });

  it('keeps the buttons of a sequence of sequences apart', async () => {
    const widget = new SequenceWidget({ orderable: true });
    const grid = sequence(sequence(string({ name: 'cell' }), { name: 'line', widget }), { widget });
    const element = await mount(mapping({ grid }), { value: { grid: [['a', 'b'], ['c']] } });
    await press(element, 'Move down Cell 1', fieldElement(element, 'grid.0'));
    await press(element, 'Move up Line 2');
    await press(element, 'Add Cell', fieldElement(element, 'grid.0'));
    await setText(element, 'grid.0.1', 'd');
    await press(element, 'Add Line');
    expect(document.activeElement).to.equal(buttonNamed(fieldElement(element, 'grid.2'), 'Add Cell'));
    expect(await submitted(element)).to.eql({ grid: [['c', 'd'], ['b', 'a'], []] });
  });
});

describe('a table', () => {
  const value = { people: [{ id: '7', name: 'Al', town: 'Ys' }, { name: 'Bo' }] };

  it('has a column for each child that is seen, and labelled cells with their errors', async () => {
    const element = await mount(people(), { value });
    element.style.width = '600px';
    expect(textsOf(element, 'thead th')).to.eql(['Row', 'Name', 'Town', 'Actions']);
    expect(getComputedStyle(element.querySelector('tbody tr')!).display).to.equal('table-row');
    await press(element, 'Add Person');
    const control = controlOf(element, 'people.2.name');
    expect(document.activeElement).to.equal(control);
    expect(control.labels![0]!.textContent).to.equal('Name');
    await submit(element);
    expect(textsOf(control.closest('td')!, '.sf-error')).to.eql(['Required']);
    await expect(element).to.be.accessible();
    await press(element, 'Remove Person 3');
    expect(await submitted(element)).to.eql(value);
  });

  it("shows a row's own message under it, and leads there from the summary", async () => {
    const element = await mount(people(), { value });
    await setText(element, 'people.1.town', 'Bo');
    await submit(element);
    const id = element.querySelector('[data-sf-row="1"]')!.getAttribute('aria-describedby')!;
    expect(document.getElementById(id)!.textContent).to.equal('Same');
    element.querySelector<HTMLElement>('.sf-summary a')!.click();
    await settled(element);
    expect(document.activeElement).to.equal(controlOf(element, 'people.1.name'));
    await setText(element, 'people.1.town', 'Oz');
    expect(element.querySelector('.sf-error')).to.equal(null);
  });

  it('moves rows with their hidden values', async () => {
    const element = await mount(people({ orderable: true }), { value });
    await dragRow(element, 0, 1);
    expect(await submitted(element)).to.eql({ people: [...value.people].reverse() });
    await press(element, 'Move up Person 2');
    expect(await submitted(element)).to.eql(value);
  });

  it('shows its labels and does not scroll sideways at 320 pixels', async () => {
    const element = await mount(people({ orderable: true }), { value });
    element.style.width = '320px';
    const box = element.querySelector('.sf-table-box')!;
    expect(box.scrollWidth).to.equal(box.clientWidth);
    expect(controlOf(element, 'people.0.town').labels![0]!.offsetHeight).to.be.above(10);
    await expect(element).to.be.accessible();
  });
});
