// What a user's unit tests do with a form, by Testing Library alone and with no setup. It is plain JavaScript that names
// no runner, since the install tests give it to Jest as well.
import { configure, screen, waitFor, within } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import * as sf from 'limone-forms';

// Some cases wait for code to be loaded and compiled, which can take a busy machine more than the usual second.
configure({ asyncUtilTimeout: 20_000 });

const { getByLabelText: byLabel, getByRole: byRole, findByRole } = screen;
const button = (name) => byRole('button', { name });
const values = [
  ['r', 'Red'],
  ['g', 'Green'],
  ['b', 'Blue'],
];
const text = (widget) => sf.string({ widget });
const members = () => ({ city: sf.string(), floor: sf.integer() });
const place = (widget) => sf.mapping(members(), { widget });
const home = { city: 'Ys', floor: 3 };
const write = (label, keys) => (user) => user.type(byLabel(label), keys);

async function writeHome(user, between) {
  await user.type(byRole('textbox', { name: /City/ }), 'Ys');
  await between?.();
  await user.type(await findByRole('textbox', { name: /Floor/ }), '3');
}

async function writeTwice(user) {
  for (const box of screen.getAllByLabelText(/answer/i)) await user.type(box, 'Z9');
}

/** By widget, with any variant after a space: a node, what a person does, and the JSON that is then submitted. */
export const widgetCases = {
  accordion: [place('accordion'), (user) => user.click(screen.getByText('Answer')).then(() => writeHome(user)), home],
  autocompleteInput: [
    text({ type: 'autocompleteInput', values: ['Red', 'Green'] }),
    async (user) => {
      await user.type(byRole('combobox'), 'gr');
      await user.click(await findByRole('option', { name: 'Green' }));
    },
    'Green',
  ],
  checkbox: [sf.boolean(), (user) => user.click(byLabel('Answer')), true],
  checkboxChoice: [
    sf.set({ widget: { type: 'checkboxChoice', values } }),
    (user) => user.click(byLabel('Red')).then(() => user.click(byLabel('Blue'))),
    ['r', 'b'],
  ],
  checkedInput: [text('checkedInput'), writeTwice, 'Z9'],
  checkedPassword: [text('checkedPassword'), writeTwice, 'Z9'],
  columns: [place('columns'), writeHome, home],
  combobox: [
    text({ type: 'combobox', values }),
    async (user) => {
      await user.click(byRole('combobox'));
      await user.click(await findByRole('option', { name: 'Blue' }));
      await waitFor(() => expect(screen.queryByRole('option')).toBeNull());
    },
    'b',
  ],
  'combobox with tags': [
    sf.list({ widget: { type: 'combobox', values, tags: true } }),
    (user) => user.type(byRole('combobox'), '{ArrowDown}{Enter}y{Enter}'),
    ['r', 'y'],
  ],
  csrf: [sf.string({ widget: 'csrf', default: 'token' }), () => {}, 'token'],
  dateInput: [sf.date(), write('Answer', '2024-02-03'), '2024-02-03'],
  dateParts: [
    sf.date({ widget: 'dateParts' }),
    async (user) => {
      for (const [label, keys] of Object.entries({ Year: '2024', Month: '2', Day: '3' }))
        await write(label, keys)(user);
    },
    '2024-02-03',
  ],
  dateTimeInput: [
    sf.dateTime({ timeZone: 'UTC' }),
    (user) => write('Date', '2024-02-03')(user).then(() => write(/^Time/, '16:05')(user)),
    '2024-02-03T16:05:00+00:00',
  ],
  fileUpload: [
    sf.fileData(),
    async (user) => {
      await user.upload(byLabel('Answer'), new File(['x'], 'wrong.png', { type: 'image/png' }));
      await user.click(await findByRole('button', { name: 'Remove wrong.png' }));
      await user.upload(byLabel('Answer'), new File(['hello'], 'notes.txt', { type: 'text/plain' }));
    },
    'notes.txt',
    ({ appstruct }) => appstruct.answer.filename,
  ],
  hidden: [sf.string({ widget: 'hidden', default: 'kept' }), () => {}, 'kept'],
  mapping: [place('mapping'), writeHome, home],
  moneyInput: [sf.money(), write('Answer', '1,234.5'), '1234.50'],
  note: [sf.mapping({ hi: sf.note(sf.markdown('[Help](#help)')) }), () => findByRole('link', { name: 'Help' }), {}],
  password: [text('password'), write('Answer', 'Zq 9'), 'Zq 9'],
  properties: [place('properties'), writeHome, home],
  radioChoice: [text({ type: 'radioChoice', values }), (user) => user.click(byLabel('Green')), 'g'],
  select: [text({ type: 'select', values }), (user) => user.selectOptions(byLabel('Answer'), 'Green'), 'g'],
  'select with a default': [sf.string({ widget: { type: 'select', values }, default: 'b' }), () => {}, 'b'],
  'select multiple': [
    sf.set({ widget: { type: 'select', values } }),
    (user) => user.selectOptions(byLabel('Answer'), ['Red', 'Blue']),
    ['r', 'b'],
  ],
  sequence: [
    sf.sequence(sf.string({ name: 'line' }), { widget: { type: 'sequence', orderable: true } }),
    async (user) => {
      for (const keys of ['a', 'b', 'c']) {
        await user.click(button('Add Line'));
        await user.keyboard(keys);
      }
      await user.click(button('Move up Line 3'));
      await user.click(button('Remove Line 1'));
    },
    ['c', 'b'],
  ],
  table: [
    sf.sequence(sf.mapping(members()), { widget: 'table' }),
    (user) => user.click(button(/^Add/)).then(() => writeHome(user)),
    [home],
  ],
  tabs: [place('tabs'), (user) => writeHome(user, () => user.click(byRole('tab', { name: 'Floor' }))), home],
  textArea: [text('textArea'), write('Answer', 'a{Enter}b'), 'a\nb'],
  textAreaCsv: [sf.sequence(sf.tuple(members()), { widget: 'textAreaCsv' }), write('Answer', 'Ys,3'), [['Ys', 3]]],
  'textAreaCsv from a file': [
    sf.sequence(sf.tuple(members()), { widget: 'textAreaCsv' }),
    async (user) => {
      await user.upload(document.querySelector('[type=file]'), new File(['Ås,3\n'], 'places.csv'));
      await screen.findByDisplayValue(/Ås,3/);
    },
    [['Ås', 3]],
  ],
  textInput: [sf.float(), write('Answer', '1,234.5'), 1234.5],
  'textInput for a date': [sf.date({ widget: 'textInput' }), write('Answer', 'Feb 3, 2024'), '2024-02-03'],
  'textInput with a mask': [text({ type: 'textInput', mask: 'a-99' }), write('Answer', 'B12'), 'B-12'],
  textInputCsv: [sf.tuple(members(), { widget: 'textInputCsv' }), write('Answer', 'Ys,3'), ['Ys', 3]],
  timeInput: [sf.time(), write('Answer', '16:05'), '16:05:00'],
  tuple: [sf.tuple(members()), writeHome, ['Ys', 3]],
  wizard: [place('wizard'), (user) => writeHome(user, () => user.click(button('Next'))), home],
};

/** The runner's own, which `defineCases` is given. */
let expect;

async function show(fields, settings = {}) {
  const form = Object.assign(document.createElement('schema-form'), { schema: sf.mapping(fields) }, settings);
  const submitted = [];
  form.addEventListener('form-submit', ({ detail }) => submitted.push(detail));
  document.body.append(form);
  await form.updateComplete;
  return { form, submitted, user: userEvent.setup({ delay: 0 }) };
}

/** Stands in for `fetch` while a test runs, and gives the bodies that were sent. */
async function withServer(reply, run) {
  const [real, bodies] = [globalThis.fetch, []];
  globalThis.fetch = async (_url, { body }) => (bodies.push([...body]), reply());
  await run().finally(() => (globalThis.fetch = real));
  return bodies;
}

const formCases = {
  async 'shows a message, and leads from the summary to its field'() {
    const { user, submitted } = await show({ age: sf.integer({ validator: sf.range(0, 200) }) });
    await user.type(byLabel('Age'), '300{Enter}');
    await user.click(await findByRole('link', { name: 'Age: 300 is greater than maximum value 200' }));
    await waitFor(() => expect(document.activeElement).toBe(byLabel('Age')));
    expect([byLabel('Age').getAttribute('aria-invalid'), submitted]).toEqual(['true', []]);
  },
  async 'shows a field when its condition holds'() {
    const { user } = await show({ ships: sf.boolean(), city: sf.string({ when: { field: 'ships', equals: true } }) });
    expect(screen.queryByRole('textbox', { name: 'City' })).toBeNull();
    await user.click(byLabel('Ships'));
    await findByRole('textbox', { name: 'City' });
  },
  async 'loads a value, and goes back to it'() {
    const buttons = ['save', { name: 'reset', type: 'reset' }];
    const { user, form } = await show(members(), { value: home, buttons });
    await user.type(byLabel('City'), 'er');
    expect([form.value.city, form.dirty]).toEqual(['Yser', true]);
    await user.click(button('Reset'));
    await screen.findByDisplayValue('Ys');
    expect(form.dirty).toBe(false);
  },
  async 'shows the choices that were loaded'() {
    const choice = (node, type) => node({ widget: { type, values } });
    const fields = {
      one: choice(sf.string, 'select'),
      many: choice(sf.set, 'select'),
      radio: choice(sf.string, 'radioChoice'),
    };
    await show(fields, { value: { one: 'b', many: new Set(['g', 'b']), radio: 'g' } });
    const selected = (label) => [...byLabel(label).options].filter((one) => one.selected).map(({ value }) => value);
    expect([selected('One'), selected('Many'), byRole('radio', { checked: true }).value]).toEqual([
      ['b'],
      ['g', 'b'],
      'g',
    ]);
  },
  async 'lets rich text be swapped for a text area'() {
    const form = document.body.appendChild(document.createElement('schema-form'));
    form.schema = sf.mapping({ body: text('richText') });
    form.setWidgets({ body: 'textArea' });
    await userEvent.type(await screen.findByLabelText('Body'), 'Hi');
    expect(form.value).toEqual({ body: 'Hi' });
  },
  async 'waits for an async check'() {
    const asyncValidator = async (node, name) => (name === 'ada' ? new sf.Invalid(node, 'Taken') : undefined);
    const { user, submitted } = await show({ name: sf.string({ asyncValidator }) });
    await user.type(byLabel('Name'), 'ada{Enter}');
    await findByRole('link', { name: 'Name: Taken' });
    await user.type(byLabel('Name'), 'm{Enter}');
    await waitFor(() => expect(submitted.map(({ json }) => json)).toEqual([{ name: 'adam' }]));
  },
  async "shows a handler's refusal, and saves a file afterwards"() {
    const { user, form } = await show({ notes: sf.fileData() }, { successMessage: 'Saved' });
    const replies = [{ errors: { notes: 'Too dull' } }, new Error('Offline'), undefined];
    form.addEventListener('form-submit', ({ detail }) => {
      const reply = replies.shift();
      detail.waitUntil(reply ? Promise.reject(reply) : Promise.resolve());
    });
    await user.upload(byLabel('Notes'), new File(['hello'], 'notes.txt'));
    await user.click(button('Submit'));
    await findByRole('link', { name: 'Notes: Too dull' });
    await user.upload(byLabel('Notes'), new File(['hello!'], 'better.txt'));
    await user.click(button('Submit'));
    await user.click(await findByRole('button', { name: 'Try again' }));
    await within(await findByRole('status')).findByText('Saved');
  },
  async 'posts by ajax what a browser would'() {
    const { user } = await show({ fee: sf.money(), place: place() }, { ajax: true, value: { fee: 2500, place: home } });
    const bodies = await withServer(
      () => new Response('{"errors":{"place.city":"Sunk"}}', { status: 422 }),
      () => user.click(button('Submit')).then(() => findByRole('link', { name: /City: Sunk/ })),
    );
    expect(bodies.map((pairs) => pairs.slice(2).map((pair) => pair.join('=')))).toEqual([
      ['fee=2500.00', '__start__=place:mapping', 'city=Ys', 'floor=3', '__end__=place:mapping', 'submit=submit'],
    ]);
  },
  async 'speaks the language of its element'() {
    const { user } = await show({ name: sf.string() }, { lang: 'de' });
    await user.click(byRole('button'));
    await findByRole('link', { name: 'Name: Pflichtfeld' });
  },
  async 'brings a draft back'() {
    const { user, form } = await show(members(), { draft: 'home' });
    await user.type(byLabel('City'), 'Ys');
    form.remove();
    await show(members(), { draft: 'home' });
    await screen.findByDisplayValue('Ys');
  },
  async "shows a JSON Schema in the page's own layout"() {
    document.body.innerHTML = `<schema-form>
      <script type="application/json">{ "type": "object", "properties": { "city": { "type": "string" } } }</script>
      <p><schema-field path="city"></schema-field></p><button>Go</button>
    </schema-form>`;
    await userEvent.type(await findByRole('textbox', { name: /City/ }), 'Ys');
    expect([document.querySelector('schema-form').value, byRole('button').textContent]).toEqual([{ city: 'Ys' }, 'Go']);
  },
};

/** Node's globals that a case needs, and that Jest's jsdom hides. */
const NEEDS = { 'textAreaCsv from a file': 'TextDecoder', 'posts by ajax what a browser would': 'Response' };

/** Declares every case to a runner. None may cause an error that only the console would show. */
export function defineCases(runner) {
  const { test, beforeEach, afterEach } = runner;
  const testOf = (name) => (!NEEDS[name] || NEEDS[name] in globalThis ? test : test.skip);
  const logError = console.error;
  const errors = [];
  expect = runner.expect;
  beforeEach(
    () => void (console.error = (...parts) => errors.push(parts.map((part) => part?.stack ?? part).join(' '))),
  );
  afterEach(() => {
    document.body.replaceChildren();
    console.error = logError;
    expect(errors.splice(0)).toEqual([]);
  });
  for (const [name, [node, fillIn, expected, read = ({ json }) => json.answer]] of Object.entries(widgetCases)) {
    testOf(name)(`takes input in ${name}`, async () => {
      const { user, submitted } = await show({ answer: node });
      await fillIn(user);
      await user.click(button('Submit'));
      await waitFor(() => expect(submitted.map(read)).toEqual([expected]));
    });
  }
  for (const [name, run] of Object.entries(formCases)) testOf(name)(name, run);
}
