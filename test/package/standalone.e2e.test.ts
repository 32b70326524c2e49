import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { browser, collectErrors, serve, standaloneFolder } from '../support/e2e.js';

const scripts = () => readdirSync(standaloneFolder).filter((name) => name.endsWith('.js'));

it("loads in Node with the root's exports, and leaves no false DOM behind", async () => {
  const script = `const names = Object.keys(await import(process.argv[1]));
    console.log(JSON.stringify({ names, globals: ['HTMLElement', 'document', 'customElements'].filter((name) => globalThis[name]) }));`;
  const url = pathToFileURL(join(standaloneFolder, 'limone-forms.js')).href;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script, url], { encoding: 'utf8' });
  expect(JSON.parse(output)).toEqual({ names: Object.keys(await import('limone-forms')).sort(), globals: [] });
});

it('holds no eval and no development build of Lit', () => {
  const forbidden = /\beval\(|\bFunction\(|Lit is in dev mode/;
  expect(scripts().filter((name) => forbidden.test(readFileSync(join(standaloneFolder, name), 'utf8')))).toEqual([]);
});

it.each([
  ['has Temporal', 'globalThis.Temporal ??= {}', false],
  ['lacks Temporal', 'delete globalThis.Temporal', true],
])('loads with every lazy chunk under a strict CSP in a browser that %s', async (_, setup, needsPolyfill) => {
  const url = await serve({ folder: standaloneFolder, files: { 'index.html': '' }, csp: "default-src 'self'" });
  const page = await (await browser()).newPage();
  const errors = collectErrors(page);
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.addInitScript(setup);
  await page.goto(url);
  const load = (name: string) => page.evaluate(`import('./${name}').then(() => {})`);
  await load('limone-forms.js');
  expect(requests.includes(`${url}temporal-polyfill.js`)).toBe(needsPolyfill);
  expect(await page.evaluate(() => typeof customElements.get('schema-form'))).toBe('function');
  for (const name of scripts()) await load(name);
  expect(errors).toEqual([]);
});
