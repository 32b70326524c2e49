// Schema document
// The schema as plain JSON, from configuration or from a Python server.
import 'limone-forms';

document.querySelector('schema-form')!.schema = {
  type: 'mapping',
  children: [
    { name: 'name', type: 'string' },
    {
      name: 'age',
      type: 'integer',
      missing: { $: 'drop' },
      validators: [{ type: 'range', min: 0, max: 200 }],
    },
    {
      name: 'bio',
      type: 'string',
      title: 'About you',
      missing: '',
      widget: { type: 'textArea', rows: 3 },
    },
  ],
};
