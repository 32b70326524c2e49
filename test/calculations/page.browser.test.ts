import { mapping, money, oneOf, schemaFromJSON, sequence, string, WidgetElement } from 'limone-forms';
import { expect, it, vi } from 'vitest';
import { controlOf, fieldElement, mount, posted, setText, settled, shownErrors, submit } from '../support/forms.js';
import { invoiceDocument, twoLines } from './invoice.js';

const Invoice = schemaFromJSON(invoiceDocument);

it('shows a result as a labelled output in the language of the page, and announces only those outside rows', async () => {
  const element = await mount(Invoice, { value: twoLines, lang: 'de' });
  await setText(element, 'lines.1.quantity', '1000,5');
  const [cost, total] = ['lines.1.cost', 'total'].map((path) => fieldElement(element, path).querySelector('output')!);
  expect([cost!.value, cost!.getAttribute('aria-live')]).toEqual(['4.002,00', 'off']);
  expect([total!.value, total!.getAttribute('aria-live'), total!.labels[0]!.textContent]).toEqual([
    '4.762,74',
    'polite',
    'Total',
  ]);
  expect(posted(element)).toContainEqual(['total', '4762.74']);
  element.querySelector('form')!.reset();
  await settled(element);
  expect(total!.value).toBe('12,26');
});

it('draws only its own line and the totals for a keystroke among 1,000 lines', async () => {
  const element = await mount(Invoice, { value: { lines: Array(1000).fill(twoLines.lines[0]) } });
  const render = vi.spyOn(WidgetElement.prototype as unknown as { render(): unknown }, 'render');
  await setText(element, 'lines.500.quantity', '30');
  const drawn = (render.mock.contexts as WidgetElement[]).map(({ field }) => field.path.join('.'));
  render.mockRestore();
  expect(drawn.sort()).toEqual(['lines.500.cost', 'lines.500.quantity', 'subtotal', 'tax', 'total']);
}, 60_000);

it("announces a result that shows only in a table's footer", async () => {
  const rows = sequence(mapping({ price: money() }), { widget: { type: 'table', footer: ['total'] } });
  const total = money({ compute: 'sum(rows.price)', widget: 'hidden' });
  const element = await mount(mapping({ rows, total }), { value: { rows: [{ price: '1' }] } });
  await setText(element, 'rows.0.price', '2');
  expect(element.querySelector('tfoot [aria-live=polite]')!.textContent).toMatch(/Total\s+2\.00/);
});

it('marks and locks fields as their conditions turn', async () => {
  const element = await mount(
    mapping({
      a: string({ missing: '' }),
      b: string({ requiredWhen: 'a' }),
      c: string({ readonlyWhen: 'a', default: 'x' }),
    }),
  );
  const state = () => [controlOf(element, 'b').ariaRequired, controlOf(element, 'c').readOnly];
  expect(state()).toEqual([null, false]);
  await setText(element, 'a', 'yes');
  expect(state()).toEqual(['true', true]);
  await setText(element, 'a', '');
  expect(state()).toEqual([null, false]);
});

it('takes the currency from another field, and reads a typed sign again when that changes', async () => {
  const widget = { type: 'moneyInput', currency: { field: 'currency' } };
  const element = await mount(
    mapping({
      currency: string({ validator: oneOf(['EUR', 'USD']), default: 'EUR' }),
      price: money({ widget }),
      twice: money({ widget, compute: 'price * 2' }),
    }),
  );
  await setText(element, 'price', '$12');
  await submit(element);
  expect(shownErrors(element)).toEqual({ price: 'The amount must be in EUR, not $' });
  element.form.get('currency').enter('USD');
  await settled(element);
  expect(shownErrors(element)).toEqual({});
  expect(fieldElement(element, 'price').querySelector('.sf-affixed > span')!.textContent).toBe('$');
  expect(element.querySelector('output')!.value).toMatch(/^\$\s24\.00$/);
});
