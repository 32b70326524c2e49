import type { SchemaDocument } from 'limone-forms/schema';

export const invoiceDocument: SchemaDocument = {
  version: 1,
  type: 'mapping',
  children: [
    {
      name: 'lines',
      type: 'sequence',
      widget: 'table',
      children: [
        {
          name: 'line',
          type: 'mapping',
          children: [
            { name: 'item', type: 'string' },
            { name: 'quantity', type: 'decimal' },
            { name: 'price', type: 'money' },
            { name: 'cost', type: 'money', compute: 'round(quantity * price, 2)' },
          ],
        },
      ],
    },
    { name: 'total', type: 'money', compute: 'subtotal + tax' },
    { name: 'subtotal', type: 'money', compute: 'sum(lines.cost)' },
    { name: 'rate', type: 'integer', default: 19 },
    { name: 'tax', type: 'money', compute: 'round(subtotal * rate / 100, 2)' },
  ],
};

export const twoLines = {
  rate: 19,
  lines: [
    { item: 'Nails', quantity: '3', price: '0.10' },
    { item: 'Rope', quantity: '2.5', price: '4.00' },
  ],
};
