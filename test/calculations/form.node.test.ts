import { Form } from 'limone-forms/form';
import { schemaFromJSON } from 'limone-forms/schema';
import { describe, expect, it } from 'vitest';
import { invoiceDocument, twoLines } from './invoice.js';

const Invoice = schemaFromJSON(invoiceDocument);
const invoice = (appstruct: unknown = twoLines) => new Form(Invoice, { appstruct });
const totals = (form: Form) => ['subtotal', 'tax', 'total'].map((name) => form.get(name).pstruct);

describe('computed values in a form', () => {
  it('follow edits, rows, a reset and a load', () => {
    const form = invoice();
    expect(totals(form)).toEqual(['10.30', '1.96', '12.26']);
    form.get('lines.0.quantity').enter('10');
    expect(totals(form)).toEqual(['11.00', '2.09', '13.09']);
    form.get('lines').addRow({ item: 'Tar', quantity: '1', price: '89' });
    expect(totals(form)).toEqual(['100.00', '19.00', '119.00']);
    form.get('lines').removeRow(1);
    expect(totals(form)).toEqual(['90.00', '17.10', '107.10']);
    form.reset();
    expect(totals(form)).toEqual(['10.30', '1.96', '12.26']);
    form.load({ rate: 7, lines: [{ item: 'Tar', quantity: '1', price: '100', cost: '1' }], total: '2' });
    expect(totals(form)).toEqual(['100.00', '7.00', '107.00']);
    expect(form.dirty).toBe(false);
  });

  it('are worked out anew from a post', () => {
    const posted = invoice()
      .controls()
      .map(([name, value]): [string, string] => [name, ['cost', 'total'].includes(name) ? '0.01' : `${value}`]);
    expect(new Form(Invoice).validate(posted)).toEqual(invoice().value);
    expect(invoice().value).toMatchObject({ lines: [{ cost: '0.30' }, { cost: '10.00' }], total: '12.26' });
  });
});
