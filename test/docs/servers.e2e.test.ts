// The recipes of docs/servers.md, run as they stand there, with the built package and the real frameworks.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { distFolder, openPage, root, scratchFolder } from '../support/e2e.js';
import { parsePage } from './pages.js';

const { samples } = parsePage('docs/servers.md', readFileSync(join(root, 'docs/servers.md'), 'utf8'));
const frameworks = ['express', 'fastify', 'hono'];
const sites = new Map<string, string>();
const stops: (() => unknown)[] = [];

/** A folder in which the packages are installed. */
function project(): string {
  const folder = scratchFolder();
  const own = join(folder, 'node_modules/limone-forms');
  mkdirSync(own, { recursive: true });
  copyFileSync(join(root, 'package.json'), join(own, 'package.json'));
  symlinkSync(distFolder, join(own, 'dist'), 'junction');
  for (const name of [...frameworks, '@fastify', '@hono'])
    symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name), 'junction');
  return folder;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function start(cwd: string, framework: string): Promise<void> {
  const { code } = samples.find((sample) => sample.code.includes(`from '${framework}';`))!;
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext };
  writeFileSync(join(cwd, `${framework}.mjs`), ts.transpileModule(code, { compilerOptions }).outputText);
  const PORT = `${await freePort()}`;
  const child = spawn(process.execPath, [`${framework}.mjs`], { cwd, env: { ...process.env, PORT }, stdio: 'inherit' });
  stops.push(() => child.kill());
  const site = `http://127.0.0.1:${PORT}/`;
  while (!(await fetch(site).catch(() => undefined))) {
    if (child.exitCode !== null) throw new Error(`The recipe for ${framework} has ended with an error.`);
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  sites.set(framework, site);
}

beforeAll(async () => {
  const folder = project();
  await Promise.all(frameworks.map((framework) => start(folder, framework)));
});

afterAll(() => stops.forEach((stop) => stop()));

describe.each(frameworks)('the recipe for %s', (framework) => {
  const orders = async (): Promise<unknown[]> => (await fetch(`${sites.get(framework)}orders`)).json();

  it.each([false, true])('takes an order, with scripts: %s', async (javaScriptEnabled) => {
    const { page, errors } = await openPage(sites.get(framework)!, { javaScriptEnabled });
    onTestFinished(() => page.close());
    if (javaScriptEnabled) await page.locator('sf-text-input').waitFor();
    await page.getByLabel('Name').fill(`Zoë ${javaScriptEnabled}`);
    await page.getByRole('button', { name: 'Add Item' }).click();
    await page.getByLabel('Item 1', { exact: true }).fill('Lemons');
    expect(
      await page
        .locator('.sf-label')
        .first()
        .evaluate((label) => getComputedStyle(label).display),
    ).not.toBe('inline');
    await page.keyboard.press('Enter');
    await page.waitForURL('**/orders');
    expect((await orders()).at(-1)).toEqual({ name: `Zoë ${javaScriptEnabled}`, items: ['Lemons'] });
    expect(errors.filter((error) => !error.includes('favicon'))).toEqual([]);
  });

  it('saves nothing else, and answers each in its way', async () => {
    const before = await orders();
    const post = async (body: BodyInit, accept = 'text/html') => {
      const init = { method: 'POST', body, headers: { accept, cookie: 'csrf=t' }, redirect: 'manual' } as const;
      const response = await fetch(sites.get(framework)!, init);
      return [response.status, await response.text()];
    };
    const form = (more: string) => new URLSearchParams(`__start__=items:sequence&__end__=items:sequence&${more}`);
    const multipart = (name: string) => {
      const data = new FormData();
      for (const [key, value] of form(`csrf=t&name=${name}`)) data.append(key, value);
      return data;
    };
    const json = 'application/json, */*;q=0.5';
    expect(await post(multipart(''), json)).toEqual([422, '{"errors":{"name":"Required"}}']);
    expect(await post(form('csrf=t'))).toEqual([422, expect.stringContaining('Name: Required')]);
    expect(await post(form('csrf=other&name=A'))).toEqual([403, expect.stringContaining('The form has expired')]);
    expect((await post(form('csrf=t&name=A&cancel=cancel')))[0]).toBe(303);
    expect(await post(multipart('a'.repeat(10_000_000)))).toEqual([413, expect.stringContaining('larger than 10 MB')]);
    expect(await orders()).toEqual(before);
  });
});
