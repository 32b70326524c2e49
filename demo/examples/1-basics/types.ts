// Default widgets
// Each type brings its own widget, and gives a typed value.
import {
  boolean,
  containsOnly,
  date,
  drop,
  enumeration,
  float,
  integer,
  mapping,
  money,
  set,
  string,
  Temporal,
} from 'limone-forms';

document.querySelector('schema-form')!.schema = mapping({
  text: string({ default: 'Lemons' }),
  count: integer({ default: 12 }),
  weight: float({ default: 1.25, description: 'In kilograms.' }),
  price: money({ default: '4.50' }),
  organic: boolean({ default: true }),
  picked: date({ default: Temporal.PlainDate.from('2026-03-14') }),
  origin: enumeration(['Sicily', 'Amalfi', 'Menton'], { default: 'Amalfi' }),
  uses: set({
    validator: containsOnly(['juice', 'zest', 'cake']),
    missing: drop,
  }),
});
