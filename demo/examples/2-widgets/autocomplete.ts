// Autocomplete
// Free text, with suggestions from a list or a function.
import { AutocompleteInputWidget, mapping, string } from 'limone-forms';

const domains = ['example.com', 'example.org'];

document.querySelector('schema-form')!.schema = mapping({
  fruit: string({
    widget: new AutocompleteInputWidget({
      values: ['Lemon', 'Lime', 'Lychee', 'Mango', 'Melon'],
    }),
  }),
  email: string({
    widget: new AutocompleteInputWidget({
      values: async (term) =>
        domains.map((domain) => `${term.split('@')[0]}@${domain}`),
      minLength: 2,
    }),
  }),
});
