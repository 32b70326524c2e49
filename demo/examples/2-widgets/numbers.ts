// Numbers and money
// Read as people write them. Try `1 234,5`, `$1,250` or `4x7`.
import {
  decimal,
  integer,
  mapping,
  money,
  MoneyInputWidget,
} from 'limone-forms';

document.querySelector('schema-form')!.schema = mapping({
  quantity: integer({ default: 1200 }),
  rate: decimal({ default: '0.125' }),
  price: money({
    default: '1250',
    widget: new MoneyInputWidget({ currency: 'USD' }),
  }),
  serial: integer({ big: true, default: 9007199254740993n }),
});
