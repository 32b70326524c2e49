// Select
// Single and multiple, with option groups and integer values.
import {
  drop,
  integer,
  mapping,
  SelectWidget,
  set,
  string,
} from 'limone-forms';

const fruit = [
  { label: 'Citrus', options: ['Lemon', 'Lime', 'Orange'] },
  { label: 'Stone fruit', options: ['Apricot', 'Peach'] },
];

document.querySelector('schema-form')!.schema = mapping({
  favourite: string({ widget: new SelectWidget({ values: fruit }) }),
  crates: integer({
    default: 6,
    widget: new SelectWidget({
      values: [
        [6, 'Half a dozen'],
        [12, 'A dozen'],
      ],
    }),
  }),
  basket: set({
    missing: drop,
    widget: new SelectWidget({ values: fruit, multiple: true, size: 7 }),
  }),
});
