// The page of the journey. It shows one form at a time, and keeps what that submits in a shape that JSON can carry.
const library = import(new URL('limone-forms.js', location.href).href);
const errors = [];
let outcome;
let clicks = 0;

addEventListener('mousedown', ({ detail }) => (clicks = detail), true);
addEventListener('error', ({ message }) => errors.push(message), true);
addEventListener('unhandledrejection', ({ reason }) => errors.push(`${reason}`));

async function plain(value) {
  if (typeof value !== 'object' || !value) return value;
  if (value instanceof Blob) return { text: await value.text() };
  if (value instanceof Set) return { set: [...value] };
  if (Array.isArray(value)) return Promise.all(value.map(plain));
  if (Symbol.toStringTag in value) return `${value[Symbol.toStringTag]} ${value}`;
  const entries = Object.entries(value).map(async ([name, part]) => [name, await plain(part)]);
  return Object.fromEntries(await Promise.all(entries));
}

async function show(json) {
  const { node, exact, path = 'it' } = JSON.parse(json);
  const { schemaFromJSON } = await library;
  const element = document.createElement('schema-form');
  element.schema = schemaFromJSON({ version: 1, type: 'mapping', children: [{ name: 'it', ...node }] });
  element.exact = exact;
  outcome = undefined;
  errors.length = 0;
  element.addEventListener('form-invalid', () => (outcome = { invalid: element.form.error?.asdict(), errors }));
  element.addEventListener('form-submit', async (event) => {
    event.preventDefault();
    const posted = element.form.validate([...new FormData(element.querySelector('form'))]);
    outcome = { submitted: await plain(event.detail.appstruct.it), posted: await plain(posted.it), errors };
  });
  document.body.replaceChildren(element);
  await element.updateComplete;
  return element.form.get(path).widget.constructor;
}

Object.assign(window, {
  journey: {
    /** Shows a form with one field, and says whether that has the widget of this name. */
    async show(json, name) {
      const widgetClass = await show(json);
      return widgetClass === (await library)[`${name[0].toUpperCase()}${name.slice(1)}Widget`];
    },
    clicks: () => clicks,
    outcome: () => JSON.stringify(outcome ?? null),
  },
});
