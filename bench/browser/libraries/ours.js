import 'limone-forms';
import { flatSchema, rowsSchema, rowsValue } from '../../our-schemas.js';
import { offer } from '../steps.js';

// Making the schema and the dates is timed, since the peers start from JSON too.
offer(async (host, { flat, schema, data }) => {
  const element = document.createElement('schema-form');
  element.schema = flat ? flatSchema(schema) : rowsSchema();
  if (!flat) element.value = rowsValue(data);
  host.append(element);
  await element.updateComplete;
  if (!document.adoptedStyleSheets.length) throw new Error('the theme is not on');
  return {
    act(action) {
      action();
      return element.updateComplete;
    },
    data: () => element.cstruct,
    messages: () => host.querySelectorAll('.sf-error').length,
    addButton: '[data-sf-action=add]',
    summary: '[data-sf-summary]',
    remove: () => element.remove(),
  };
});
