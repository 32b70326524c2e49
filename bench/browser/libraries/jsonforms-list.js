// Rows as groups of labelled fields, each with its own message.
import { mountJsonForms } from '../jsonforms.js';
import { offer } from '../steps.js';

const uischema = { type: 'Control', scope: '#/properties/rows', options: { detail: 'GENERATED' } };

offer((host, given) => ({
  ...mountJsonForms(host, given, uischema),
  messages: () => host.querySelectorAll('input ~ .validation_error').length,
}));
