import { fixtureSync, html } from '@open-wc/testing';
import { integer, mapping, range, type SchemaFormElement, sequence, string } from 'limone-forms';
import { describe, expect, it, vi } from 'vitest';
import { controlOf, mount, posted, setText, submit } from '../support/forms.js';

const COUNT = 210;
const Row = mapping({ name: string(), age: integer({ validator: range(18) }) }, { name: 'row' });
const rowsOf = (count: number, age = 20) => Array.from({ length: count }, (_, pos) => ({ name: `N${pos}`, age }));
const names = Array.from({ length: 2 * COUNT }, (_, pos) => `f${pos}`);
const flat = (options?) => mapping(Object.fromEntries(names.map((name) => [name, string()])), options);
const listOf = (widget: string) => mapping({ rows: sequence(Row, { widget: { type: widget, orderable: true } }) });

/** Each has 420 inputs, and the path of the last. */
const LARGE = {
  rows: { schema: listOf('sequence'), value: { rows: rowsOf(COUNT) }, last: `rows.${COUNT - 1}.age` },
  table: { schema: listOf('table'), value: { rows: rowsOf(COUNT) }, last: `rows.${COUNT - 1}.age` },
  flat: { schema: flat(), value: Object.fromEntries(names.map((name) => [name, name])), last: names.at(-1)! },
  columns: {
    schema: flat({ widget: 'columns' }),
    value: Object.fromEntries(names.map((name) => [name, name])),
    last: names.at(-1)!,
  },
};

const inputs = (element: Element) => [...element.querySelectorAll('input')];
const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Resolves once the first inputs are there, which is before the browser has had a turn. */
async function begin({ schema, value }, properties = {}): Promise<SchemaFormElement> {
  // The code of its widgets has to be there.
  (await mount(schema)).remove();
  const element = Object.assign(
    fixtureSync<SchemaFormElement>(html`<schema-form></schema-form>`),
    { schema, value },
    properties,
  );
  await new Promise((resolve) =>
    new MutationObserver(() => inputs(element).length && resolve(true)).observe(element, {
      childList: true,
      subtree: true,
    }),
  );
  return element;
}

/** Makes every slice as short as can be, so that an order of events does not depend on the machine's speed. */
function slowDown(): () => void {
  let now = 0;
  const spy = vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
  return () => spy.mockRestore();
}

describe.each(Object.entries(LARGE))('a large form of %s', (_, large) => {
  it('shows its first fields, posts all of them meanwhile, and has every input in order in the end', async () => {
    const element = await begin(large);
    await nextTask();
    const early = posted(element);
    expect(inputs(element).length).toBeLessThan(2 * COUNT);
    await element.updateComplete;
    const values = 'rows' in large.value ? rowsOf(COUNT).flatMap(Object.values).map(String) : names;
    expect(inputs(element).map(({ value }) => value)).toEqual(values);
    expect([early, element.querySelector('.sf-undrawn')]).toEqual([posted(element), null]);
  });

  it('moves the focus to its last field before the rest is drawn', async () => {
    const element = await begin(large);
    await element.focusField(element.form.get(large.last));
    expect(inputs(element).length).toBeLessThan(2 * COUNT);
    expect(document.activeElement).toBe(controlOf(element, large.last));
  });

  it('is printed whole', async () => {
    const element = await begin(large);
    dispatchEvent(new Event('beforeprint'));
    expect(inputs(element)).toHaveLength(2 * COUNT);
    dispatchEvent(new Event('afterprint'));
  });
});

describe('while rows are being drawn', () => {
  it('keeps what is typed, and submits every row', async () => {
    const element = await begin(LARGE.rows);
    const [first] = inputs(element);
    first.focus();
    first.value = 'Typed';
    first.dispatchEvent(new Event('input', { bubbles: true }));
    const submitted = vi.fn();
    element.addEventListener('form-submit', ({ detail }) => submitted(detail.appstruct));
    element.querySelector('form')!.requestSubmit();
    expect(submitted.mock.calls).toEqual([[{ rows: rowsOf(COUNT).with(0, { name: 'Typed', age: 20 }) }]]);
    await element.updateComplete;
    expect([document.activeElement, first.value]).toEqual([first, 'Typed']);
  });

  it('draws what a person has scrolled to before the rows above it', async () => {
    const element = await begin(LARGE.rows);
    const speedUp = slowDown();
    const seen = new Promise<boolean>((resolve) => {
      const rowAt = (pos: number) => element.querySelector(`[data-sf-row="${pos}"]`);
      const look = () => rowAt(COUNT - 5) && resolve(!!rowAt(COUNT - 50));
      new MutationObserver(look).observe(element.querySelector('.sf-rows')!, { childList: true });
    });
    element.querySelector('[type=submit]')!.scrollIntoView();
    expect(await seen.finally(speedUp)).toBe(false);
  });

  it('adds, removes and moves rows, with the focus in the right place', async () => {
    const element = await begin(LARGE.rows);
    const list = element.form.get('rows');
    list.moveRow(COUNT - 1, 1);
    list.removeRow(100);
    element.querySelector<HTMLElement>('[data-sf-action=add]')!.click();
    await vi.waitFor(() => expect(document.activeElement).toBe(controlOf(element, `rows.${COUNT - 1}.name`)));
    await element.updateComplete;
    const expected = rowsOf(COUNT - 1)
      .map(({ name }) => name)
      .toSpliced(1, 0, `N${COUNT - 1}`)
      .toSpliced(100, 1);
    expect(
      inputs(element)
        .filter(({ name }) => name === 'name')
        .map(({ value }) => value),
    ).toEqual([...expected, '']);
  });

  it('shows only the new rows of another value', async () => {
    const element = await begin(LARGE.rows);
    element.value = { rows: rowsOf(2, 30) };
    await element.updateComplete;
    expect(inputs(element).map(({ value }) => value)).toEqual(['N0', '30', 'N1', '30']);
  });

  it('stops when it leaves the page, and goes on when it is back', async () => {
    const element = await begin(LARGE.rows);
    const { parentElement } = element;
    element.remove();
    await element.updateComplete;
    expect(inputs(element).length).toBeLessThan(2 * COUNT);
    parentElement!.append(element);
    await element.updateComplete;
    expect(inputs(element)).toHaveLength(2 * COUNT);
  });
});

describe('a submit with many messages', () => {
  async function refused() {
    const element = await mount(LARGE.flat.schema);
    const focused = new Promise((resolve) => element.addEventListener('focusin', resolve, { once: true }));
    element.querySelector('form')!.requestSubmit();
    await focused;
    return { element, messages: () => element.querySelectorAll('.sf-error').length };
  }

  it('gives the summary the focus before the last message is drawn', async () => {
    const { element, messages } = await refused();
    expect(document.activeElement).toBe(element.querySelector('[data-sf-summary]'));
    expect(messages()).toBeLessThan(names.length);
    await element.updateComplete;
    expect(messages()).toBe(names.length);
  });

  it('draws the message of a field as it gets the focus, and none that was corrected meanwhile', async () => {
    const { element, messages } = await refused();
    controlOf(element, 'f410').focus();
    expect(controlOf(element, 'f410').ariaInvalid).toBe('true');
    await setText(element, 'f400', 'Typed');
    expect([messages(), controlOf(element, 'f400').value]).toEqual([names.length - 1, 'Typed']);
  });
});

it('draws a new row at once after a submit that had many messages', async () => {
  const element = await mount(LARGE.rows.schema, { value: { rows: rowsOf(2 * COUNT, 1) } });
  await submit(element);
  element.querySelector<HTMLElement>('[data-sf-action=add]')!.click();
  await element.updateComplete;
  await nextTask();
  expect(document.activeElement).toBe(controlOf(element, `rows.${2 * COUNT}.name`));
});

it('never leaves an old value in a box for later', async () => {
  const element = await mount(LARGE.flat.schema, { value: LARGE.flat.value });
  element.value = {};
  await nextTask();
  expect(inputs(element).filter(({ value }) => value)).toEqual([]);
});

it('draws a small form in one go', async () => {
  const element = await begin({ schema: LARGE.rows.schema, value: { rows: rowsOf(100) } });
  await nextTask();
  expect(inputs(element)).toHaveLength(200);
});
