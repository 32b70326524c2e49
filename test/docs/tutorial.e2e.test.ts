// Follows docs/tutorial.md in an empty folder: it runs each command, saves each file, and does what the text says to do.
import { type ChildProcess, spawn } from 'node:child_process';
import { appendFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { readManual } from '../../.config/manual.js';
import { run } from '../package/installing.js';
import { distFolder, openPage, root, scratchFolder } from '../support/e2e.js';

const steps = readManual('tutorial.md').split(/^## \d\. /m);
let folder: string;
let server: ChildProcess | undefined;
let address: string;
let page: Page | undefined;

/** Packs the build that the tests share. The package's own scripts would build it again. */
async function packInto(destination: string): Promise<void> {
  const source = scratchFolder();
  const { scripts, ...manifest } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  writeFileSync(join(source, 'package.json'), JSON.stringify(manifest));
  cpSync(distFolder, join(source, 'dist'), { recursive: true });
  await run(source, 'npm', 'pack', '--pack-destination', destination);
}

/** Ends the command and what it has started, as Ctrl+C does. */
function stopServer(): void {
  if (server) process.kill(-server.pid!);
  server = undefined;
}

/** Resolves to the address that the command prints. */
function startServer(command: string): Promise<string> {
  stopServer();
  const env = { ...process.env, NODE_ENV: undefined, NO_COLOR: '1', PORT: '0' };
  const started = (server = spawn(command, { cwd: folder, env, shell: true, detached: true }));
  return new Promise((resolve, reject) => {
    let printed = '';
    for (const stream of [started.stdout, started.stderr]) {
      stream.on('data', (data) => {
        const [url] = /http:\/\/(localhost|127\.0\.0\.1):\d+\//.exec((printed += data)) ?? [];
        if (url) resolve(url);
      });
    }
    started.on('exit', () => reject(new Error(`${command} has ended:\n${printed}`)));
  });
}

/** Carries out a step's blocks of code. Their first lines say what each is for. */
async function follow(step: number): Promise<void> {
  let printed = '';
  for (const [, language, verb, file, text] of steps[step].matchAll(/^```(\w+) ?(\w*)=?(.*)\n([^]*?)^```/gm)) {
    if (verb === 'file') writeFileSync(join(folder, file), text);
    else if (verb === 'append') appendFileSync(join(folder, file), text);
    else if (verb === 'server') address = await startServer(text);
    else if (verb === 'output') expect(printed).toBe(text);
    else if (language === 'sh')
      printed = await run(folder, 'sh', '-ec', `export npm_config_prefer_offline=true\n${text}`);
    else throw new Error(`Step ${step} has a block that says neither what to run nor where to save it.`);
  }
}

async function joinAsAnn(age: string): Promise<Page> {
  await page?.context().close();
  ({ page } = await openPage(address));
  await page.getByRole('textbox', { name: 'Name' }).fill('Ann');
  await page.getByRole('textbox', { name: 'Email' }).fill('ann@example.com');
  await page.getByRole('textbox', { name: 'Age' }).fill(age);
  return page;
}

const pressJoin = () => page!.getByRole('button', { name: 'Join' }).click();
const output = () => page!.locator('output').textContent();
const messages = () => page!.locator('.sf-error').allTextContents();

describe('the tutorial', { timeout: 120_000 }, () => {
  beforeAll(() => packInto((folder = scratchFolder())));
  afterAll(stopServer);

  it('shows messages, and then a typed result', async () => {
    await follow(1);
    await follow(2);
    const page = await joinAsAnn('12');
    await pressJoin();
    await expect.poll(messages).toEqual(['12 is less than minimum value 16', 'Required']);
    expect(await output()).toBe('');
    await page.getByRole('textbox', { name: 'Age' }).fill('30');
    await page.getByRole('combobox', { name: 'Level' }).selectOption('Expert');
    await pressJoin();
    await expect.poll(output).toBe('Ann turns 31 next.');
  });

  it('changes the widgets', async () => {
    await follow(3);
    await page!.getByRole('radio', { name: 'Expert' }).waitFor();
    expect(await page!.getByRole('textbox', { name: 'About' }).evaluate((box) => box.localName)).toBe('textarea');
  });

  it('refuses a wrong assignment', () => follow(4));

  it("saves on the server, and shows the server's refusal", async () => {
    await follow(5);
    const page = await joinAsAnn('30');
    await page.getByRole('radio', { name: 'Expert' }).check();
    await pressJoin();
    await expect.poll(output).toBe('Welcome! You are member number 1.');
    await pressJoin();
    await expect.poll(messages).toEqual(['This address has joined already']);
    expect(await page.getByRole('textbox', { name: 'Name' }).inputValue()).toBe('Ann');
    expect(steps).toHaveLength(6);
  });
});
