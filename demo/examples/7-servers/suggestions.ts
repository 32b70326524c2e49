// Suggestions from a server
// The URL is asked with `?term=`. If a request fails, the box still works.
import { AutocompleteInputWidget, mapping, string } from 'limone-forms';

document.querySelector('schema-form')!.schema = mapping({
  country: string({
    widget: new AutocompleteInputWidget({
      values: '/api/autocomplete',
      items: 6,
    }),
  }),
});
