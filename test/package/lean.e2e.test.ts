import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, beforeEach, expect, it } from 'vitest';
import { buildApplication } from '../../.config/measure-size.js';
import { distFolder, openPage, root, serve } from '../support/e2e.js';

const folders = readdirSync(join(root, 'widgets')).filter((name) => name !== 'index.ts');

/** An application that has a node for every widget, and imports a widget only when it is told to. */
const source = `${readFileSync(join(root, 'test/widgets/subjects.ts'), 'utf8').replace("'limone-forms'", "'limone-forms/lean'")}
const entries = { ${folders.map((name) => `'limone-forms/lean/${name}': () => import('limone-forms/lean/${name}')`)} };

async function show(schema, settings) {
  const form = Object.assign(document.createElement('schema-form'), { schema }, settings);
  document.body.replaceChildren(form);
  await form.updateComplete;
  return form.querySelector('.sf-root > .sf-notice')?.textContent;
}

/** Does as each error says, until there is none. Gives the imports. */
async function followAdvice(schema, settings) {
  const added = [];
  for (let error; (error = await show(schema, settings)); ) {
    const [, entry] = /Add: import '(.*)';$/.exec(error) ?? [];
    if (!entries[entry] || added.includes(entry)) throw new Error(error);
    await entries[entry]();
    added.push(entry.split('/').at(-1));
  }
  return added;
}

Object.assign(window, { sf, subjects, show, followAdvice });`;

let url: string;
let opened: Awaited<ReturnType<typeof openPage>>;
const inPage = (code: string) => opened.page.evaluate(code).finally(() => expect(opened.errors.splice(0)).toEqual([]));

beforeAll(async () => {
  const chunks = await buildApplication(distFolder, source);
  const page = `<!doctype html><html lang="en"><title>Lean</title><script type="module" src="${chunks[0]!.name}"></script><body>`;
  url = await serve({
    files: { 'index.html': page, ...Object.fromEntries(chunks.map(({ name, code }) => [name, code])) },
  });
  opened = await openPage(url);
});

beforeEach(async () => void (await opened.page.goto(url)));

/** Three widgets are built in, and the rows of one subject are tuples. */
const importsFor: Record<string, string[]> = {
  mapping: [],
  'text-area': [],
  'text-input': [],
  'text-area-csv': ['text-area-csv', 'tuple'],
};

// Each needs a page of its own. Two widgets take no input, and so have no subject.
it.each(folders.filter((name) => name !== 'csrf' && name !== 'note'))(
  'shows %s with only its own import',
  async (folder) => {
    const name = folder.replace(/-(.)/g, (_, initial: string) => initial.toUpperCase());
    const result = await inPage(`(async () => {
    const { node, value, shows } = subjects.${name};
    const settings = { value: { answer: value } };
    const added = await followAdvice(sf.mapping({ answer: node }), settings);
    const hasControl = !!document.querySelector('[data-sf-control]');
    await show(sf.mapping({ answer: node }), { ...settings, readonly: true });
    return { added, hasControl, shows: document.body.textContent.replace(/\\s+/g, ' ').includes(shows) };
  })()`);
    expect(result).toEqual({ added: importsFor[folder] ?? [folder], hasControl: true, shows: true });
  },
);

it.each([
  ['a type', 'sf.sequence(sf.date({ name: "day" }))', ['sequence', 'date-input']],
  ['choices', 'sf.string({ validator: sf.oneOf(["a"]) })', ['select']],
  ['a widget that is made with new', 'sf.string({ widget: new sf.PasswordWidget() })', ['password']],
  ['a widget that shares an element', 'sf.string({ widget: "csrf", default: "token" })', ['csrf']],
  ['a loaded line break', 'sf.string({ default: "a\\nb" })', []],
  ['a calculation', 'sf.integer({ compute: "1 + 1" })', []],
])('names the imports for %s', async (_, node, added) => {
  expect(await inPage(`followAdvice(sf.mapping({ answer: ${node} }))`)).toEqual(added);
});

it.each([
  [
    'sf.mapping({ born: sf.date() })',
    `The widget of "born": "dateInput" has not been imported. Add: import 'limone-forms/lean/date-input';`,
  ],
  ['sf.mapping({ a: sf.string({ widget: "texArea" }) })', 'Did you mean "textArea"?'],
  ['{ type: "mapping", children: [] }', 'Make a node with schemaFromJSON()'],
])('says what is wrong with %s', async (schema, text) => {
  expect(await inPage(`show(${schema})`)).toContain(text);
});

it('names the import for reading a post', async () => {
  const validate = inPage('new sf.Form(sf.mapping({ a: sf.string() })).validate([["a", "x"]])');
  await expect(validate).rejects.toThrow("Add: import 'limone-forms/form';");
});
