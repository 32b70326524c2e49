// Table
// A sequence of mappings, a row on each line.
import {
  boolean,
  integer,
  mapping,
  money,
  sequence,
  string,
  TableWidget,
} from 'limone-forms';

const Line = mapping(
  {
    product: string(),
    quantity: integer({ default: 1 }),
    price: money(),
    taxed: boolean(),
  },
  { name: 'line' },
);

document.querySelector('schema-form')!.schema = mapping({
  lines: sequence(Line, {
    default: [
      { product: 'Lemons', quantity: 12, price: '0.40', taxed: false },
      { product: 'Press', quantity: 1, price: '18.00', taxed: true },
    ],
    widget: new TableWidget({ orderable: true }),
  }),
});
