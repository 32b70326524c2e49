// Editing a JSON file
// With exact, the form draws what the value has, and "Add property" offers the rest.
import 'limone-forms';

const form = document.querySelector('schema-form')!;

form.exact = true;
form.jsonSchema = {
  type: 'object',
  required: ['image'],
  properties: {
    image: { type: 'string' },
    port: { type: ['integer', 'string'], description: 'A number, or a name.' },
    command: { type: ['string', 'array'], items: { type: 'string' } },
    restart: { enum: ['never', 'on failure', 'always'], default: 'never' },
    limits: { $ref: 'limits.json' },
  },
};
form.schemas = {
  'limits.json': {
    type: 'object',
    properties: { cpus: { type: 'number' }, memory: { type: 'string' } },
  },
};
form.ui = {
  '': { order: ['image', 'limits'] },
  'limits.cpus': { title: 'CPUs' },
};
form.value = { image: 'lemon:3', port: 'http', limits: { cpus: 2 } };
