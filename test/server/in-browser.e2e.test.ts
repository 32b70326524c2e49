import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import * as sf from 'limone-forms';
import { bootstrapTemplates } from 'limone-forms/bootstrap';
import { renderForm } from 'limone-forms/server';
import type { Page } from 'playwright';
import { build, type Rolldown } from 'vite';
import { expect, it } from 'vitest';
import { distFolder, openPage, root, serve, standaloneFolder } from '../support/e2e.js';
import { subjects } from '../widgets/subjects.js';

const csp = "default-src 'self'; img-src 'self' data:";
const documentOf = (head: string, body: string) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Form</title><link rel="icon" href="data:,">${head}${body}`;
const links = (...sheets: string[]) => sheets.map((name) => `<link rel="stylesheet" href="${name}">`).join('');

/** With no script these are other controls, or all of their sections at once. */
const DIFFERENT = /^(tabs|wizard|richText|combobox with|textAreaCsv|fileUpload)/;

function formOfAll(templates?: sf.Templates): sf.Form {
  const same = Object.entries(subjects).filter(([name]) => !DIFFERENT.test(name));
  const children = same.map(([name, { node }]) => [name, Object.assign(node.clone(), { description: 'About it' })]);
  const appstruct = Object.fromEntries(same.map(([name, { value }]) => [name, value]));
  const file = sf.fileData({ widget: { type: 'fileUpload', accept: '.txt' } });
  const form = new sf.Form(sf.mapping({ ...Object.fromEntries(children), file }), { appstruct, templates });
  form.setErrors({ checkbox: 'No', dateInput: 'No', 'table.0.city': 'No', radioChoice: 'No' });
  return form;
}

function boxesOf(page: Page): Promise<string[]> {
  const parts = '.sf-field, label, legend, .sf-description, .sf-error, [data-sf-action], [data-sf-button]';
  return page.$$eval(parts, (elements) =>
    elements.map((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return `${element.className}: ${[x, y, width, height].map(Math.round).join(' ')}`;
    }),
  );
}

it.each([
  ['the theme', ['theme.css'], undefined],
  ['Bootstrap', ['their.css', 'bootstrap.css'], bootstrapTemplates],
])('lays out with %s as the element does, under a strict policy', async (_, sheets, templates) => {
  const form = await renderForm(formOfAll(templates));
  const setUp = templates ? `setTemplates((await import('./bootstrap.js')).bootstrapTemplates);` : '';
  const files = {
    'their.css': readFileSync(join(root, 'node_modules/bootstrap/dist/css/bootstrap.css')),
    'server.html': documentOf(links(...sheets), form),
    'live.html': documentOf(`${links(...sheets.slice(0, -1))}<script type="module" src="live.js"></script>`, form),
    'live.js': `import { setTemplates } from './limone-forms.js'; ${setUp}`,
  };
  const url = await serve({ folder: standaloneFolder, files, csp });
  const [server, live] = await Promise.all([openPage(`${url}server.html`), openPage(`${url}live.html`)]);
  await live.page.waitForSelector('[data-sf-server]', { state: 'detached' });
  const expected = await boxesOf(server.page);
  expect(expected.length).toBeGreaterThan(100);
  await expect.poll(() => boxesOf(live.page)).toEqual(expected);
  expect([...server.errors, ...live.errors]).toEqual([]);
});

it('gets back the values that a browser changes as it reads them', async () => {
  const loaded: [type: string, value: string | null][] = [
    ['range', null],
    ['range', '2.5'],
    ['range', '500'],
    ['color', null],
    ['color', '#AABBCC'],
    ['color', 'red'],
    ['number', 'many'],
    ['email', ' a@example.com '],
    ['date', '2024-02-30'],
    ['datetime-local', '2024-02-03 10:00:00'],
    ['text', 'a\0b\ud800'],
    ['textArea', '\na\nb\n'],
  ];
  const nodeOf = (type: string) => {
    const widget = type === 'textArea' ? { type } : { type: 'textInput', attributes: { type } };
    return sf.string({ missing: null, widget: { ...widget, strip: false } });
  };
  const schema = sf.mapping(Object.fromEntries(loaded.map(([type], pos) => [`f${pos}`, nodeOf(type)])));
  const appstruct = Object.fromEntries(loaded.map(([, value], pos) => [`f${pos}`, value]));
  const files = { 'index.html': documentOf('', await renderForm(new sf.Form(schema, { appstruct }))) };
  const { page } = await openPage(await serve({ files }), { javaScriptEnabled: false });
  const [request] = await Promise.all([page.waitForRequest((one) => one.method() === 'POST'), page.click('button')]);
  expect(new sf.Form(schema, { appstruct }).validate(new URLSearchParams(request.postData()!))).toEqual(appstruct);
});

it('draws a form where there is neither a DOM nor an API of Node', async () => {
  const entry = `
    import { renderForm } from ${JSON.stringify(join(distFolder, 'src/server.js'))};
    import { Form } from ${JSON.stringify(join(distFolder, 'src/form.js'))};
    import { date, mapping } from ${JSON.stringify(join(distFolder, 'src/schema.js'))};
    globalThis.drawn = renderForm(new Form(mapping({ day: date() }), { locale: 'de' }));`;
  const built = await build({
    configFile: false,
    logLevel: 'error',
    resolve: { conditions: ['node'] },
    plugins: [
      { name: 'entry', resolveId: (id) => (id === 'entry' ? id : null), load: (id) => (id === 'entry' ? entry : null) },
    ],
    build: {
      write: false,
      minify: false,
      modulePreload: false,
      rolldownOptions: { input: 'entry', output: { format: 'iife' } },
    },
  });
  const context = createContext({ URL, Blob, File, TextEncoder, TextDecoder, AbortController });
  runInContext((built as Rolldown.RolldownOutput).output[0].code, context);
  expect(await context.drawn).toMatch(/<input[^>]* type="date"[^]*Absenden/);
});
