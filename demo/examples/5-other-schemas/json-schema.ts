// JSON Schema
// What the form submits is plain JSON that the schema accepts.
import 'limone-forms';

document.querySelector('schema-form')!.jsonSchema = {
  type: 'object',
  required: ['name', 'country'],
  properties: {
    name: { type: 'string', minLength: 2 },
    born: { type: 'string', format: 'date' },
    country: { enum: ['Italy', 'United States'] },
  },
  if: {
    properties: { country: { const: 'United States' } },
    required: ['country'],
  },
  then: {
    properties: {
      zip: { type: 'string', title: 'ZIP code', pattern: '^\\d{5}$' },
    },
    required: ['zip'],
  },
};
