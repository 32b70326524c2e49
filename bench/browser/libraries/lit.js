// The floor of our design: a Lit element for each field, with one fixed template, and no schema or theme.
import { html, LitElement, nothing, render } from 'lit';
import { columns, required, valueKey } from '../by-hand.js';
import { offer } from '../steps.js';

let count = 0;

class BareField extends LitElement {
  static properties = { error: { state: true } };
  key = `f${count++}`;

  createRenderRoot() {
    return this;
  }

  handleEvent({ target }) {
    this.record[target.name] = target[valueKey(target)];
  }

  render() {
    const { key, column, error } = this;
    const { name, title, type } = column;
    const value = this.record[name] ?? '';
    const message = error ? html`<p class="error">${error}</p>` : nothing;
    const invalid = error ? 'true' : nothing;
    return type === 'checkbox'
      ? html`<label for=${key}>${title}</label><input type="checkbox" id=${key} name=${name} aria-invalid=${invalid} .checked=${value} @input=${this} />${message}`
      : html`<label for=${key}>${title}</label><input type=${type} id=${key} name=${name} aria-invalid=${invalid} .value=${value} @input=${this} />${message}`;
  }
}

customElements.define('bare-field', BareField);
document.adoptedStyleSheets[0].insertRule('bare-field { display: block }');

offer(async (host, { flat, schema, data }) => {
  const fields = [];
  const field = (column, record) => (fields[fields.length] = Object.assign(new BareField(), { column, record }));
  const row = (record) =>
    html`<fieldset>${columns.map((column) => field(column, record))}<button type="button">Remove</button></fieldset>`;
  const items = flat
    ? Object.entries(schema.properties).map(([name, { title }]) =>
        field({ name, title, type: 'text', check: required }, data),
      )
    : data.rows.map(row);

  function add() {
    data.rows.push({});
    render(row(data.rows.at(-1)), host.querySelector('#list'), {
      renderBefore: host.querySelector('#list').appendChild(new Comment()),
    });
  }
  function submit(event) {
    event.preventDefault();
    for (const one of fields) one.error = one.column.check(one.record[one.column.name] ?? '');
  }
  render(
    html`<form novalidate @submit=${submit}><div id="list">${items}</div>${flat ? nothing : html`<button type="button" id="add" @click=${add}>Add</button>`}<button type="submit">Submit</button></form>`,
    host,
  );
  // Elements draw in the order in which they asked to.
  const drawn = () => fields.at(-1).updateComplete;
  await drawn();
  return {
    act: (action) => (action(), drawn()),
    data: () => data,
    messages: () => host.querySelectorAll('.error').length,
    addButton: '#add',
  };
});
