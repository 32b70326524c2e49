import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright';
import { describe, expect, it, vi } from 'vitest';
import { axeFindings, openPage, serve } from '../support/e2e.js';
import { describeEditor } from './at-home/editor.js';
import { typedApplication } from './at-home/setup.js';
import { describeTailwind } from './at-home/tailwind.js';
import { describeUnitTests } from './at-home/unit-tests.js';
import { application, gitUrl, pack, repository, run, tool } from './installing.js';

// An install from git fetches every development dependency, and builds.
vi.setConfig({ testTimeout: 400_000 });

/** Starts work when a test first needs it, so that a run of a few tests does no more than they need. */
function once<T>(work: () => Promise<T>): () => Promise<T> {
  let started: Promise<T> | undefined;
  return () => (started ??= work());
}

function setUp(source: () => Promise<string>) {
  const app = once(async () => application(await source()));
  const site = once(async () => {
    await run(await app(), tool('vite'), 'build');
    return serve({ folder: join(await app(), 'dist') });
  });
  return { app, site };
}

const repo = once(repository);
const packed = once(async () => pack(await repo()));
const installs = { tarball: setUp(packed), git: setUp(async () => gitUrl(await repo())) };

const installed = (app: string, ...path: string[]): string => join(app, 'node_modules/limone-forms', ...path);
const readJson = (file: string) => JSON.parse(readFileSync(file, 'utf8'));
const filesOf = (app: string): string[] => (readdirSync(installed(app), { recursive: true }) as string[]).sort();

function entryPoints(app: string): string[] {
  /** The entries that one such as `./locales/*` stands for. */
  const expand = (path: string) =>
    filesOf(app)
      .flatMap((file) => new RegExp(`${path.split('/')[1]}[\\\\/]([\\w-]+)\\.js$`).exec(file)?.[1] ?? [])
      .map((name) => path.replace('*', name));
  return Object.keys(readJson(installed(app, 'package.json')).exports)
    .filter((path) => !/\.(json|css)$/.test(path))
    .flatMap((path) => (path.endsWith('*') ? expand(path) : [path]))
    .map((path) => path.replace('.', 'limone-forms'));
}

/** Makes a mistake in the form of app/schema.js, follows the summary to it, corrects it and submits. */
async function fillIn(page: Page): Promise<void> {
  const age = page.getByRole('textbox', { name: 'Age' });
  await page.getByRole('textbox', { name: 'Name' }).pressSequentially('Ada');
  expect(await age.inputValue()).toBe('30');
  expect(await age.evaluate((input) => getComputedStyle(input).borderRadius), 'the theme applies').toBe('8px');
  await page.getByRole('radio', { name: 'L' }).check();
  await age.fill('300');
  await age.press('Enter');
  await page.getByRole('link', { name: 'Age: 300 is greater than maximum value 200' }).click();
  await expect.poll(() => age.evaluate((input) => input.matches(':focus[aria-invalid]'))).toBe(true);
  expect(await axeFindings(page)).toEqual([]);
  await age.fill('36');
  await page.getByRole('button', { name: 'Submit' }).click();
  await expect.poll(() => page.locator('output').textContent()).toBe('{"name":"Ada","age":36,"size":"L"}');
}

/** A page that loads the standalone bundle from the installed package, under a strict policy. */
function standalonePage(app: string, tags = ''): Promise<string> {
  const bundle = '/node_modules/limone-forms/dist/standalone/limone-forms.js';
  const files = {
    'index.html': `<!doctype html><html lang="en"><title>A page</title><script type="module" src="${bundle}"></script>${tags}<script type="module" src="page.js"></script>`,
    'page.js': `import { show } from './hosts/plain.js'; show(document.body);`,
    'schema.js': readFileSync(join(app, 'schema.js'), 'utf8').replace("'limone-forms'", `'${bundle}'`),
    ...Object.fromEntries(
      readdirSync(installed(app, 'dist/standalone')).map((name) => [
        `copy/${name}`,
        readFileSync(installed(app, 'dist/standalone', name)),
      ]),
    ),
  };
  return serve({ folder: app, files, csp: "default-src 'self'; require-trusted-types-for 'script'" });
}

async function expectToWork(url: string, then?: (page: Page) => Promise<void>): Promise<void> {
  const { page, errors } = await openPage(url);
  await fillIn(page).finally(() => expect(errors).toEqual([]));
  await then?.(page);
  await page.close();
}

const kinds = ['git', 'tarball'] as const;

// Side by side, as the install from git mostly waits.
describe.concurrent('the package', () => {
  it.each(kinds)('from %s loads every entry point in Node, and validates a post', async (kind) => {
    const app = await installs[kind].app();
    const script = `for (const entry of process.argv.slice(1)) await import(entry);
      const { Form } = await import('limone-forms/form');
      const { schema } = await import('./schema.js');
      console.log(JSON.stringify(new Form(schema).validate(new URLSearchParams('name=Ada&age=36&size=L'))));`;
    const entries = entryPoints(app);
    const output = await run(app, process.execPath, '--input-type=module', '-e', script, ...entries);
    expect(JSON.parse(output)).toEqual({ name: 'Ada', age: 36, size: 'L' });
    expect(entries).toEqual(expect.arrayContaining(['limone-forms/testing', 'limone-forms/locales/de']));
  });

  it('has types for every entry point, tag and event', async () => {
    const app = await installs.tarball.app();
    const imports = entryPoints(app).map((entry, pos) => `export * as entry${pos} from '${entry}';`);
    writeFileSync(join(app, 'entries.ts'), imports.join('\n'));
    const options = '--noEmit --strict --skipDefaultLibCheck --target es2022 --module nodenext --jsx react-jsx';
    expect(await run(app, tool('tsc'), ...options.split(' '), 'entries.ts', 'types.tsx')).toBe('');
  });

  it('satisfies publint', async () => {
    expect(await run(await repo(), tool('publint'), 'run', await packed(), '--strict')).toContain('All good');
  });

  it('satisfies @arethetypeswrong/cli', async () => {
    const options = ['--profile', 'esm-only', '--no-definitely-typed', '--format', 'ascii'];
    options.push('--exclude-entrypoints', 'theme.css', 'bootstrap.css');
    const report = await run(await repo(), tool('attw'), await packed(), ...options);
    expect(report).toMatch(/"limone-forms\/schema"[^"]*node16 \(from ESM\): 🟢[^"]*bundler: 🟢/);
  });

  it('has the same files from git as from a tarball, and only what it needs', async () => {
    const app = await installs.tarball.app();
    expect(filesOf(await installs.git.app())).toEqual(filesOf(app));
    const top = ['LICENSE', 'README.md', 'custom-elements.json', 'dist', 'docs', 'package.json'];
    expect(readdirSync(installed(app)).filter((name) => !top.includes(name))).toEqual([]);
  });

  it('has every file that package.json names', async () => {
    const app = await installs.tarball.app();
    const { exports, customElements } = readJson(installed(app, 'package.json'));
    const named = JSON.stringify(Object.values(exports)).match(/\.\/[^"]+/g)!;
    const isAbsent = (path: string) =>
      !existsSync(installed(app, path.replace('locales/*', 'locales/de').replace('*', 'select')));
    expect([...named, customElements].filter(isAbsent)).toEqual([]);
  });

  it.each(['dist/src/form/tree/form.js', 'dist/standalone/core'])(
    'has a source map with sources for %s',
    async (start) => {
      const app = await installs.tarball.app();
      const file = filesOf(app).find((path) => path.startsWith(start) && path.endsWith('.js'))!;
      expect(readFileSync(installed(app, file), 'utf8')).toMatch(/sourceMappingURL=\S+\.js\.map\s*$/);
      const { sources, sourcesContent } = readJson(installed(app, `${file}.map`));
      const source = sourcesContent[sources.findIndex((path: string) => path.endsWith('src/form/tree/form.ts'))];
      expect(source).toContain('export class Form<');
    },
  );
});

describe.each(kinds)('a form from %s', (kind) => {
  it('works in a Vite app', async () => expectToWork(`${await installs[kind].site()}?plain`));

  it('works from a script tag', async () => expectToWork(await standalonePage(await installs[kind].app())));
});

describe('the standalone bundle', () => {
  it('has Bootstrap templates', async () => {
    const url = await standalonePage(await installs.tarball.app());
    await expectToWork(url, async (page) => {
      await page.evaluate(`import('${url}node_modules/limone-forms/dist/standalone/bootstrap.js').then((module) => {
        document.querySelector('schema-form').templates = module.bootstrapTemplates;
      })`);
      await page.locator('.form-control').first().fill('Bo');
      await page.locator('.btn-primary').click();
      await expect.poll(() => page.locator('output').textContent()).toBe('{"name":"Bo","age":36,"size":"L"}');
    });
  });

  it('can be loaded twice', async () => {
    const copy = '<script type="module" src="copy/limone-forms.js"></script>';
    await expectToWork(await standalonePage(await installs.tarball.app(), copy));
  });
});

describe('an embedded form', () => {
  const inHost = async (host: string, then?: (page: Page) => Promise<void>) =>
    expectToWork(`${await installs.tarball.site()}?${host}`, then);

  it.each(['react', 'vue'])('works in %s, in markup that the framework changes', (host) =>
    inHost(host, async (page) => expect(await page.locator('form schema-field + p').textContent()).toBe('Edited')),
  );

  it('works in Vue with a schema that is reactive', () => inHost('vue-reactive'));

  it("works in another element's shadow root", () => inHost('shadow'));

  it('works in a modal dialog, and closes it when its method is "dialog"', () =>
    inHost('dialog', async (page) => {
      const isOpen = () => page.locator('dialog').evaluate((dialog: HTMLDialogElement) => dialog.open);
      await page.locator('schema-form').evaluate((form) => form.setAttribute('method', 'dialog'));
      const name = page.getByRole('textbox', { name: 'Name' });
      await name.clear();
      await name.press('Enter');
      await page.getByRole('link', { name: 'Name: Required' }).waitFor();
      expect(await isOpen()).toBe(true);
      await name.fill('Bo');
      await name.press('Enter');
      await expect.poll(isOpen).toBe(false);
    }));
});

describe('at home', () => {
  const app = once(() => typedApplication(packed()));
  describeEditor(app);
  describeUnitTests(app);
  describeTailwind(app);
});
