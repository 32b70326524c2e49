// Conditional fields
// A hidden field is not checked or returned, and its text comes back with it.
import { boolean, integer, mapping, oneOf, string } from 'limone-forms';

document.querySelector('schema-form')!.schema = mapping({
  pet: boolean({ title: 'I am bringing a pet' }),
  kind: string({
    validator: oneOf(['Cat', 'Dog']),
    when: { field: 'pet', equals: true },
  }),
  weight: integer({
    description: 'In kilograms.',
    when: { field: 'kind', equals: 'Dog' },
  }),
  muzzle: boolean({
    title: 'It wears a muzzle',
    when: ({ weight }) => Number(weight) > 25,
  }),
});
