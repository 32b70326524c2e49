import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { root } from './entries.js';
import { serve } from './serve.js';

/** @typedef {{ bytes: number, files: { name: string, code: string, map: string }[] }} Measure */

/** In gzipped bytes. Each is about a tenth above the measured size, so that it catches an accident and no more. */
export const budgets = { 'schema-form.js': 92_000, 'limone-forms.js': 106_500, validation: 9_400 };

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
 * All that a browser fetches from the standalone bundle to show a form of default widgets.
 * @param {string} dist
 * @param {import('playwright').Browser} browser
 * @param {string} script
 * @returns {Promise<Measure>}
 */
export async function measureStandalone(dist, browser, script) {
  const folder = join(dist, 'standalone');
  const site = await serve({ folder, files: { 'index.html': formPage(script) } });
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
    const controls = [
      'input[name=string]',
      'input[name=money]',
      'input[name=date]',
      'select[name=choice]',
      '[value=red]',
    ];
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
  const read = (/** @type {string} */ name) => readFileSync(join(folder, name), 'utf8');
  return measure(
    [...fetched].map((name) => ({
      name,
      code: read(name),
      map: read(name).includes('sourceMappingURL') ? read(`${name}.map`) : '',
    })),
  );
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
 * A minified application that only validates a Person, and exports `validate`. It is built against a copy of the
 * package as npm would install it, so `exports` and `sideEffects` count.
 * @param {string} dist
 * @returns {Promise<Measure>}
 */
export async function measureValidation(dist) {
  const app = mkdtempSync(join(tmpdir(), 'limone-forms-'));
  try {
    const installed = join(app, 'node_modules/limone-forms');
    cpSync(dist, join(installed, 'dist'), { recursive: true });
    cpSync(join(root, 'package.json'), join(installed, 'package.json'));
    symlinkSync(join(root, 'node_modules'), join(installed, 'node_modules'), 'junction');
    writeFileSync(join(app, 'main.js'), personApp);
    const { output } = /** @type {import('vite').Rolldown.RolldownOutput} */ (
      await build({
        root: app,
        configFile: false,
        logLevel: 'warn',
        build: {
          write: false,
          sourcemap: 'hidden',
          rolldownOptions: { input: join(app, 'main.js'), preserveEntrySignatures: 'strict' },
        },
      })
    );
    const chunks = output.filter((file) => file.type === 'chunk');
    return measure(
      chunks.map(({ fileName, code, map }) => ({ name: basename(fileName), code, map: String(map ?? '') })),
    );
  } finally {
    rmSync(app, { recursive: true, force: true });
  }
}
