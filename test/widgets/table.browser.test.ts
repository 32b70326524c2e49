import { expect as expectDom } from '@open-wc/testing';
import * as sf from 'limone-forms';
import { describe, expect, it } from 'vitest';
import { controlOf, fieldElement, mount, setText, settled, shownErrors } from '../support/forms.js';

const euros = { type: 'moneyInput', currency: 'EUR' };

function invoice(options: object = {}) {
  const line = sf.mapping({ item: sf.string(), hours: sf.integer(), cost: sf.money({ widget: euros }) });
  const widget = { type: 'table', widths: { item: 6 }, footer: [{ field: 'time', column: 'hours' }, 'total'] };
  return sf.mapping({
    lines: sf.sequence(line, { widget: { ...widget, ...options } }),
    time: sf.integer({ widget: 'hidden', when: { not: { field: 'total', equals: '0.00' } } }),
    total: sf.money({ widget: 'hidden' }),
  });
}

async function start(count: number, properties = {}, options = {}) {
  const lines = Array.from({ length: count }, () => ({ item: 'Nails', hours: 2, cost: '1234567.50' }));
  const form = await mount(invoice(options), { value: { lines, time: 2, total: '1234567.50' }, ...properties });
  form.style.cssText = 'width: 800px; max-width: none';
  return form;
}

const footerOf = (form: Element): string[] =>
  [...form.querySelectorAll('tfoot tr')].map(
    ({ children }) => `${children[0]!.textContent}: ${children[1]!.textContent}`,
  );
const box = (form: Element, selector: string): DOMRect => form.querySelector(selector)!.getBoundingClientRect();

describe('a table', () => {
  it.each([1, 50])('of %i rows has its widths, and each total ends where its column does', async (count) => {
    const form = await start(count);
    expect(box(form, 'tbody td').width / box(form, 'table').width).toBeCloseTo(0.5, 1);
    expect(box(form, 'tfoot tr:last-child td').right).toBeCloseTo(box(form, 'tbody td:nth-of-type(3)').right, 0);
    const alignments = ['item', 'hours', 'cost'].map((name) => getComputedStyle(controlOf(form, `lines.0.${name}`)));
    expect(alignments.map(({ textAlign }) => textAlign)).toEqual(['start', 'right', 'right']);
    expect(form.querySelector('table [style]')).toBeNull();
  });

  it('follows its totals and their conditions without drawing itself again', async () => {
    let draws = 0;
    const template = (view: sf.View): unknown => (draws++, view.use('table'));
    const form = await start(2, {}, { template });
    expect(footerOf(form)).toEqual(['Time: 2', 'Total: € 1,234,567.50']);
    await expectDom(form).to.be.accessible();
    draws = 0;
    form.form.get('total').enter('0.00');
    await form.updateComplete;
    expect([footerOf(form), draws]).toEqual([['Total: € 0.00'], 0]);
    form.reset();
    await form.updateComplete;
    expect(footerOf(form)).toEqual(['Time: 2', 'Total: € 1,234,567.50']);
  });

  it('keeps an amount on one line, however narrow its column', async () => {
    const form = await start(1, { readonly: true }, { widths: { item: 11, cost: 1 } });
    expect(box(form, 'sf-money-input .sf-value').height).toBe(box(form, 'sf-text-input .sf-value').height);
  });
});

describe('an amount with `tidy`', () => {
  it.each([
    ['en', '1234.5', '1,234.50', '1234.50'],
    ['de', '€ 1234,5', '1.234,50', '1234.50'],
    ['en', '(1.005)', '-1.01', '-1.01'],
    ['en', '12,34,5', '12,34,5', undefined],
    ['en', '', '', undefined],
  ])('in %s shows "%s" as "%s" once it is left', async (lang, typed, shown, saved) => {
    const form = await mount(sf.mapping({ x: sf.money({ widget: { ...euros, tidy: true } }) }), { lang });
    const control = controlOf(form, 'x');
    control.focus();
    await setText(form, 'x', typed);
    expect(control.value).toBe(typed);
    let changes = 0;
    form.addEventListener('form-change', () => changes++);
    control.blur();
    await settled(form);
    expect([control.value, (form.value as { x?: string })?.x, changes]).toEqual([shown, saved, 0]);
    expect('x' in shownErrors(form)).toBe(!saved && !!typed);
  });
});

it("gives a group with title '' no heading, and its rows their names", async () => {
  const row = sf.mapping({ a: sf.string() }, { title: '' });
  const schema = sf.mapping({ name: sf.string(), plain: row, lines: sf.sequence(row) });
  const form = await mount(sf.schemaToJSON(schema), { value: { lines: [{ a: 'x' }] } });
  expect([...form.querySelectorAll('legend')].map(({ textContent }) => textContent)).toEqual(['Lines']);
  expect(fieldElement(form, 'lines.0').querySelector('fieldset')!.ariaLabel).toBe('Lines 1');
});
