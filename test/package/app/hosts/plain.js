import { schema } from '../schema.js';

export function show(parent) {
  const form = Object.assign(document.createElement('schema-form'), { schema, value: { age: 30 } });
  const output = document.createElement('output');
  form.addEventListener('form-submit', ({ detail }) => (output.value = JSON.stringify(detail.appstruct)));
  parent.append(form, output);
}
