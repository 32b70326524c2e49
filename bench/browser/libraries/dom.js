// The floor: these very forms, written by hand.
import { columns, required, valueKey } from '../by-hand.js';
import { offer } from '../steps.js';

function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

offer((host, { flat, schema, data }) => {
  const fields = new Map();
  function field({ name, title, type, check }, record) {
    const input = make('input', { type, name, id: `f${fields.size}` });
    if (name in record) input[valueKey(input)] = record[name];
    fields.set(input, { record, check });
    return make('div', {}, make('label', { htmlFor: input.id }, title), input);
  }
  const button = (id, type, text) => make('button', { id, type }, text);
  const row = (record) =>
    make(
      'fieldset',
      {},
      ...columns.map((column) => field(column, record)),
      make('button', { type: 'button' }, 'Remove'),
    );

  const list = make('div', { id: 'list' });
  const form = make('form', { noValidate: true }, list);
  if (flat) {
    for (const [name, { title }] of Object.entries(schema.properties)) {
      list.append(field({ name, title, type: 'text', check: required }, data));
    }
  } else {
    for (const record of data.rows) list.append(row(record));
    form.appendChild(button('add', 'button', 'Add')).onclick = () => {
      data.rows.push({});
      list.append(row(data.rows.at(-1)));
    };
  }
  form.append(button('send', 'submit', 'Submit'));
  form.oninput = ({ target }) => void (fields.get(target).record[target.name] = target[valueKey(target)]);
  form.onsubmit = (event) => {
    event.preventDefault();
    for (const [input, { record, check }] of fields) {
      const text = check(record[input.name] ?? '');
      input.nextSibling?.remove();
      input.ariaInvalid = `${!!text}`;
      if (text) input.after(make('p', { className: 'error' }, text));
    }
  };
  host.append(form);
  return {
    act: (action) => action(),
    data: () => data,
    messages: () => host.querySelectorAll('.error').length,
    addButton: '#add',
  };
});
