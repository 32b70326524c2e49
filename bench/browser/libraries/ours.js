import { boolean, date, integer, length, mapping, noneOf, range, sequence, string } from 'limone-forms';
import { offer } from '../steps.js';
import { EARLIEST } from '../workloads.js';

function flatSchema({ properties }) {
  return mapping(Object.fromEntries(Object.entries(properties).map(([name, { title }]) => [name, string({ title })])));
}

function rowsSchema() {
  const fields = {
    name: string({ validator: length({ min: 3 }) }),
    age: integer({ validator: range({ min: 18 }) }),
    city: string({ validator: length({ min: 2 }) }),
    active: boolean({ validator: noneOf([false]) }),
    joined: date({ validator: range({ min: Temporal.PlainDate.from(EARLIEST) }) }),
  };
  return mapping({ rows: sequence(mapping(fields, { name: 'row' })) });
}

// Making the schema and the dates is timed, since the peers start from JSON too.
offer(async (host, { flat, schema, data }) => {
  const element = document.createElement('schema-form');
  element.schema = flat ? flatSchema(schema) : rowsSchema();
  if (!flat)
    element.value = { rows: data.rows.map((row) => ({ ...row, joined: Temporal.PlainDate.from(row.joined) })) };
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
    remove: () => element.remove(),
  };
});
