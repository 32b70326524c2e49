import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { root } from './entries.js';
import { serve } from './serve.js';

/** @typedef {{ bytes: number, files: { name: string, code: string, map: string }[] }} Measure */

/** In gzipped bytes. Each is just above the measured size, so that a first load grows only on purpose. */
export const budgets = {
  'schema-form.js': 98_500,
  'limone-forms.js': 126_000,
  validation: 9_700,
  'limone-forms/lean': 64_000,
  'limone-forms': 129_500,
};

/** @param {string} code */
export const gzipped = (code) => gzipSync(code, { level: 9 }).length;

/** @param {Measure['files']} files */
const measure = (files) => ({ bytes: files.reduce((sum, { code }) => sum + gzipped(code), 0), files });

const scalars = ['string', 'integer', 'float', 'decimal', 'money', 'boolean', 'date', 'time', 'dateTime'];
const pair = [
  { name: 'rank', type: 'integer' },
  { name: 'name', type: 'string' },
];

/** One field of each type that has a default widget of its own. */
const everyType = {
  type: 'mapping',
  children: [
    ...scalars.map((type) => ({ name: type, type })),
    { name: 'choice', type: 'string', validators: [{ type: 'oneOf', choices: ['home', 'work'] }] },
    { name: 'set', type: 'set', validators: [{ type: 'containsOnly', choices: ['red', 'green'] }] },
    { name: 'tuple', type: 'tuple', children: pair },
    { name: 'mapping', type: 'mapping', children: pair },
    { name: 'sequence', type: 'sequence', children: [{ name: 'row', type: 'string' }] },
  ],
};

const formPage = (/** @type {string} */ script) => `<!doctype html><html lang="en"><title>Size</title>
<script type="module" src="${script}"></script>
<schema-form><script type="application/json">${JSON.stringify(everyType)}</script></schema-form>`;

/**
 * The names of the scripts that a browser fetches until a site's form shows these controls.
 * @param {import('playwright').Browser} browser
 * @param {Parameters<typeof serve>[0]} contents
 * @param {string[]} controls
 */
async function scriptsFetched(browser, contents, controls) {
  const site = await serve(contents);
  const page = await browser.newPage();
  /** @type {Set<string>} */
  const fetched = new Set();
  /** @type {string[]} */
  const errors = [];
  page.on('request', (request) => request.resourceType() === 'script' && fetched.add(basename(request.url())));
  page.on('pageerror', (error) => errors.push(String(error)));
  try {
    // Older browsers fetch the polyfill as well, which is outside the budget. It stands in for theirs here.
    if (!(await page.evaluate(() => 'Temporal' in globalThis))) {
      await page.addInitScript({ path: join(root, 'node_modules/temporal-polyfill/global.js') });
    }
    await page.goto(site.url, { waitUntil: 'networkidle' });
    for (const selector of controls) {
      await page.waitForSelector(selector, { state: 'attached', timeout: 10_000 }).catch(async () => {
        throw new Error(`The form shows no ${selector}. ${errors.join(' ')} ${await page.innerText('body')}`);
      });
    }
    if (errors.length > 0) throw new Error(`The form does not work: ${errors.join(' ')}`);
  } finally {
    await page.close();
    await site.close();
  }
  return [...fetched];
}

/**
 * All that a browser fetches from the standalone bundle to show a form of default widgets.
 * @param {string} dist
 * @param {import('playwright').Browser} browser
 * @param {string} script
 * @returns {Promise<Measure>}
 */
export async function measureStandalone(dist, browser, script) {
  const folder = join(dist, 'standalone');
  const controls = ['[name=string]', '[name=money]', '[name=date]', 'select[name=choice]', '[value=red]'];
  const fetched = await scriptsFetched(browser, { folder, files: { 'index.html': formPage(script) } }, controls);
  const read = (/** @type {string} */ name) => readFileSync(join(folder, name), 'utf8');
  return measure(
    fetched.map((name) => ({
      name,
      code: read(name),
      map: read(name).includes('sourceMappingURL') ? read(`${name}.map`) : '',
    })),
  );
}

/**
 * The chunks that Vite makes of an application, with its default settings. It is built against a copy of the package
 * as npm would install it, so `exports` and `sideEffects` count. The first chunk is the entry.
 * @param {string} dist
 * @param {string} source
 * @returns {Promise<Measure['files']>}
 */
export async function buildApplication(dist, source) {
  const app = mkdtempSync(join(tmpdir(), 'limone-forms-'));
  // Any other value, such as Vitest's, would select the development build of Lit.
  process.env.NODE_ENV = 'production';
  try {
    const installed = join(app, 'node_modules/limone-forms');
    cpSync(dist, join(installed, 'dist'), { recursive: true });
    cpSync(join(root, 'package.json'), join(installed, 'package.json'));
    symlinkSync(join(root, 'node_modules'), join(installed, 'node_modules'), 'junction');
    writeFileSync(join(app, 'main.ts'), source);
    const { output } = /** @type {import('vite').Rolldown.RolldownOutput} */ (
      await build({
        root: app,
        configFile: false,
        logLevel: 'warn',
        build: {
          write: false,
          assetsDir: '',
          sourcemap: 'hidden',
          rolldownOptions: { input: join(app, 'main.ts'), preserveEntrySignatures: 'exports-only' },
        },
      })
    );
    return output
      .filter((file) => file.type === 'chunk')
      .map(({ fileName, code, map }) => ({ name: fileName, code, map: String(map ?? '') }));
  } finally {
    rmSync(app, { recursive: true, force: true });
  }
}

/**
 * All that a browser fetches from a Vite application to show the README's form of three fields.
 * @param {string} dist
 * @param {import('playwright').Browser} browser
 * @param {'limone-forms' | 'limone-forms/lean'} entry What its import names.
 * @returns {Promise<Measure>}
 */
export async function measureReadmeForm(dist, browser, entry) {
  const [, example = ''] = /^```ts.*\n([^]*?)^```/m.exec(readFileSync(join(root, 'README.md'), 'utf8')) ?? [];
  const chunks = await buildApplication(dist, example.replace("'limone-forms'", `'${entry}'`));
  const files = Object.fromEntries(chunks.map(({ name, code }) => [name, code]));
  files['index.html'] = `<!doctype html><html lang="en"><title>Size</title>
<script type="module" src="${chunks[0]?.name}"></script><schema-form></schema-form>`;
  const fetched = await scriptsFetched(browser, { files }, ['[name=name]', '[name=age]', '[name=email]']);
  return measure(chunks.filter(({ name }) => fetched.includes(name)));
}

const personApp = `
import { integer, mapping, oneOf, range, sequence, string, tuple } from 'limone-forms/schema';
const Person = mapping({
  name: string(),
  age: integer({ validator: range(0, 200) }),
  friends: sequence(tuple({ rank: integer({ validator: range(0, 9999) }), name: string() })),
  phones: sequence(mapping({ location: string({ validator: oneOf(['home', 'work']) }), number: string() })),
});
export const validate = (cstruct) => Person.safeDeserialize(cstruct);
`;

/**
 * A minified application that only validates a Person, and exports `validate`.
 * @param {string} dist
 * @returns {Promise<Measure>}
 */
export async function measureValidation(dist) {
  return measure(await buildApplication(dist, personApp));
}
