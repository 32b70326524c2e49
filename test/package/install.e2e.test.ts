import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright';
import { beforeAll, describe, expect, it } from 'vitest';
import { axeFindings, openPage, serve } from '../support/e2e.js';
import { application, gitUrl, pack, repository, run, tool } from './installing.js';

const apps = { tarball: '', git: '' };
const sites = { tarball: '', git: '' };
let tarball: string;

const installed = (app: string, ...path: string[]): string => join(app, 'node_modules/limone-forms', ...path);
const readJson = (file: string) => JSON.parse(readFileSync(file, 'utf8'));
const filesOf = (app: string): string[] => (readdirSync(installed(app), { recursive: true }) as string[]).sort();

beforeAll(async () => {
  const repo = await repository();
  const prepare = async (kind: keyof typeof apps, source: string): Promise<void> => {
    const app = (apps[kind] = await application(source));
    await run(app, tool('vite'), 'build');
    sites[kind] = await serve({ folder: join(app, 'dist') });
  };
  await Promise.all([prepare('git', gitUrl(repo)), pack(repo).then((file) => prepare('tarball', (tarball = file)))]);
}, 600_000);

function entryPoints(app: string): string[] {
  const locales = filesOf(app).flatMap((file) => /locales.([\w-]+)\.js$/.exec(file)?.[1] ?? []);
  return Object.keys(readJson(installed(app, 'package.json')).exports)
    .filter((path) => !path.endsWith('.json'))
    .flatMap((path) => (path.endsWith('*') ? locales.map((tag) => path.replace('*', tag)) : [path]))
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

describe.each(['tarball', 'git'] as const)('installed from %s', (kind) => {
  it('loads every entry point in Node, and validates a post', async () => {
    const script = `for (const entry of process.argv.slice(1)) await import(entry);
      const { Form } = await import('limone-forms/form');
      const { schema } = await import('./schema.js');
      console.log(JSON.stringify(new Form(schema).validate(new URLSearchParams('name=Ada&age=36&size=L'))));`;
    const entries = entryPoints(apps[kind]);
    expect(entries).toEqual(expect.arrayContaining(['limone-forms/testing', 'limone-forms/locales/de']));
    const output = await run(apps[kind], process.execPath, '--input-type=module', '-e', script, ...entries);
    expect(JSON.parse(output)).toEqual({ name: 'Ada', age: 36, size: 'L' });
  });

  it('works in a Vite app', () => expectToWork(`${sites[kind]}?plain`));

  it('works from a script tag', async () => expectToWork(await standalonePage(apps[kind])));
});

describe('the package', () => {
  it('has the same files from git as from a tarball, and only what it needs', () => {
    expect(filesOf(apps.git)).toEqual(filesOf(apps.tarball));
    const top = ['LICENSE', 'README.md', 'custom-elements.json', 'dist', 'docs', 'package.json'];
    expect(readdirSync(installed(apps.tarball)).filter((name) => !top.includes(name))).toEqual([]);
  });

  it('has every file that package.json names', () => {
    const { exports, customElements } = readJson(installed(apps.tarball, 'package.json'));
    const named = JSON.stringify(Object.values(exports)).match(/\.\/[^"]+/g)!;
    const isAbsent = (path: string) => !existsSync(installed(apps.tarball, path.replace('*', 'de')));
    expect([...named, customElements].filter(isAbsent)).toEqual([]);
  });

  it.each(['dist/src/form/form.js', 'dist/standalone/core'])('has a source map with the sources for %s', (start) => {
    const file = filesOf(apps.tarball).find((path) => path.startsWith(start) && path.endsWith('.js'))!;
    expect(readFileSync(installed(apps.tarball, file), 'utf8')).toMatch(/sourceMappingURL=\S+\.js\.map\s*$/);
    const { sources, sourcesContent } = readJson(installed(apps.tarball, `${file}.map`));
    const source = sourcesContent[sources.findIndex((path: string) => path.endsWith('src/form/form.ts'))];
    expect(source).toContain('export class Form<');
  });

  it.concurrent('has types for every entry point, tag and event', { timeout: 180_000 }, async () => {
    const imports = entryPoints(apps.tarball).map((entry, pos) => `export * as entry${pos} from '${entry}';`);
    writeFileSync(join(apps.tarball, 'entries.ts'), imports.join('\n'));
    const options = '--noEmit --strict --skipDefaultLibCheck --target es2022 --module nodenext --jsx react-jsx';
    expect(await run(apps.tarball, tool('tsc'), ...options.split(' '), 'entries.ts', 'types.tsx')).toBe('');
  });

  it.concurrent('satisfies publint', async () => {
    expect(await run(apps.tarball, tool('publint'), 'run', tarball, '--strict')).toContain('All good');
  });

  it.concurrent('satisfies @arethetypeswrong/cli', { timeout: 180_000 }, async () => {
    const options = ['--profile', 'esm-only', '--no-definitely-typed', '--format', 'ascii'];
    expect(await run(apps.tarball, tool('attw'), tarball, ...options)).toContain('No problems found');
  });

  it('has Bootstrap templates for a script tag', async () => {
    const url = await standalonePage(apps.tarball);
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
    await expectToWork(
      await standalonePage(apps.tarball, '<script type="module" src="copy/limone-forms.js"></script>'),
    );
  });
});

describe('a form', () => {
  it.each(['react', 'vue'])('works in %s, in markup that the framework changes', (host) =>
    expectToWork(`${sites.tarball}?${host}`, async (page) => {
      expect(await page.locator('form schema-field + p').textContent()).toBe('Edited');
    }),
  );

  it('works in Vue with a schema that is reactive', () => expectToWork(`${sites.tarball}?vue-reactive`));

  it("works in another element's shadow root", () => expectToWork(`${sites.tarball}?shadow`));

  it('works in a modal dialog, and closes it when its method is "dialog"', () =>
    expectToWork(`${sites.tarball}?dialog`, async (page) => {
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
