// Combobox
// A searchable choice: single, multiple, with free tags, and among 10,000.
import { ComboboxWidget, drop, list, mapping, set, string } from 'limone-forms';

const zones = Intl.supportedValuesOf('timeZone');
const parts = Array.from({ length: 10_000 }, (_, index) => `Part ${index + 1}`);

document.querySelector('schema-form')!.schema = mapping({
  zone: string({
    title: 'Time zone',
    default: 'Europe/Rome',
    widget: new ComboboxWidget({ values: zones }),
  }),
  parts: set({
    default: new Set(['Part 7', 'Part 4096']),
    widget: new ComboboxWidget({ values: parts }),
  }),
  tags: list({
    missing: drop,
    widget: new ComboboxWidget({
      values: ['urgent', 'idea', 'bug'],
      tags: true,
    }),
  }),
});
