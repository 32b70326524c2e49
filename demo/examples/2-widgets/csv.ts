// CSV
// Paste rows from a spreadsheet, or drop its file. Errors name the line.
import {
  integer,
  mapping,
  money,
  sequence,
  string,
  TextAreaCsvWidget,
  TextInputCsvWidget,
  tuple,
} from 'limone-forms';

const Item = tuple({ product: string(), quantity: integer(), price: money() });

document.querySelector('schema-form')!.schema = mapping({
  items: sequence(Item, {
    default: [
      ['Lemons', 12, '4.50'],
      ['Sugar', 1, '1.20'],
    ],
    widget: new TextAreaCsvWidget({ rows: 6 }),
  }),
  size: tuple(
    { width: integer(), height: integer() },
    { default: [40, 30], widget: new TextInputCsvWidget() },
  ),
});
