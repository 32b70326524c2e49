import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'vite';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { axeFindings, openPage, root, scratchFolder, serve, devServer } from '../support/e2e.js';
import { describeManual } from './manual.js';

const examples = readdirSync(join(root, 'demo/examples'), { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => basename(file, '.ts'));

/** The built site, under a base path that the build did not know. */
let site: string;

beforeAll(async () => {
  const folder = scratchFolder();
  process.env.NODE_ENV = 'production';
  await build({ root, logLevel: 'error', build: { outDir: join(folder, 'some/where') } });
  site = `${await serve({ folder })}some/where/`;
});

async function open(url: string, options?) {
  const { page, errors } = await openPage(url, options);
  onTestFinished(() => page.context().close());
  return { page, errors, shown: (name: string) => page.locator(`[data-shows=${name}]`) };
}

it('says on the static site that the server-drawn form needs a server', async () => {
  const { page, errors } = await open(site);
  await page.getByRole('link', { name: 'Server', exact: true }).click();
  expect([await page.locator('.note').textContent(), errors]).toEqual([expect.stringContaining('npm start'), []]);
});

describe('the front page', () => {
  it('shows each error beside its field, and gives a Person once they are corrected', async () => {
    const { page, errors, shown } = await open(devServer());
    const name = page.getByLabel('Name', { exact: true }).first();
    const [age, rank] = [page.getByLabel('Age', { exact: true }), page.getByLabel('Rank')];
    const messageOf = async (box) => page.locator(`#${await box.getAttribute('aria-describedby')}`).textContent();
    await age.fill('300');
    await rank.fill('t');
    await name.fill('');
    await page.getByRole('button', { name: 'Submit' }).click();
    await page.locator('[data-sf-summary]').waitFor();
    expect([await messageOf(age), await messageOf(rank), await messageOf(name)]).toEqual([
      '300 is greater than maximum value 200',
      '"t" is not a number',
      'Required',
    ]);
    await expect.poll(() => shown('cstruct').textContent()).toContain('age: "300"');

    await age.fill('30');
    await rank.fill('2');
    await name.fill('Jill');
    await page.getByRole('button', { name: 'Submit' }).click();
    expect((await shown('result').textContent())!.replace(/\s+/g, ' ')).toBe(
      'new Person({ name: "Jill", age: 30, friends: [[2, "Jim"]], phones: [{ location: "home", number: "555-1212" }], })',
    );
    expect([await page.locator('.sf-error').count(), errors]).toEqual([0, []]);
  });
});

it.each(['index.html', 'demo/gallery.html', 'demo/playground.html'])(
  '%s fits a phone, in dark and light',
  async (path) => {
    const { page, errors } = await open(site + path, { viewport: { width: 320, height: 700 }, colorScheme: 'dark' });
    await page.locator('[data-shows], #list a').first().waitFor();
    expect(await axeFindings(page)).toEqual([]);
    await page.emulateMedia({ colorScheme: 'light' });
    expect(await axeFindings(page)).toEqual([]);
    expect([await page.evaluate(() => document.documentElement.scrollWidth), errors]).toEqual([320, []]);
  },
);

describeManual(() => site);

describe('the gallery', () => {
  it('links to every example, and searches their code too', async () => {
    const { page } = await open(`${site}demo/gallery.html`);
    const linked = () => page.locator('#list a').evaluateAll((links) => links.map((a) => a.search.split('=')[1]));
    await expect.poll(async () => (await linked()).sort()).toEqual(examples.toSorted());
    await page.getByRole('searchbox').fill('maskplaceholder');
    expect(await linked()).toEqual(['masks']);
  });

  // One tab for all examples, as opening a window takes longer than a check.
  let tab: ReturnType<typeof openPage> | undefined;

  it.runIf(process.env.TEST_SLOW === '1').each(examples)('opens and submits %s', async (name) => {
    const { page, errors } = await (tab ??= openPage('about:blank'));
    errors.length = 0;
    await page.goto(`${site}demo/gallery.html?example=${name}`);
    await page.locator('[data-shows=cstruct]').waitFor();
    expect(await page.locator('#stage .sf-field').count()).toBeGreaterThan(1);
    expect(await page.locator('#stage .sf-notice[role=alert]').count()).toBe(0);
    // A wizard goes on to its next step instead, until one is wrong.
    await expect
      .poll(async () => {
        await page
          .locator('#stage form')
          .first()
          .evaluate((form: HTMLFormElement) => form.requestSubmit());
        return page.locator('[data-status=Submitted], #stage .sf-error').count();
      })
      .toBeGreaterThan(0);
    expect([await axeFindings(page, '#example'), errors]).toEqual([[], []]);
  });

  it('says which examples need the server', async () => {
    const { page } = await open(`${site}demo/gallery.html?example=ajax`);
    expect(await page.locator('.note').textContent()).toContain('needs the demo’s server');
  });
});

describe('the playground', () => {
  async function playground(text: string) {
    const opened = await open(`${site}demo/playground.html`);
    await opened.page.getByLabel('Age').waitFor();
    await opened.page.getByRole('textbox', { name: 'Schema' }).fill(text);
    return opened;
  }

  it.each([
    ['{\n"type": "mapping",\n"children": [}', /^Line 3, column 14: /],
    ['{"type": "mapping", "children": [\n{"name": "a",\n "type": "strnig"}]}', /^Line 3, column 10: .*"string"/],
    ['{"type": "object", "properties": {\n"a": {"$ref": "#/nowhere"}}}', /^Line 2, column \d+: .*nowhere/],
  ])('shows the place of a mistake, and keeps the last good form: %j', async (text, expected) => {
    const { page, errors } = await playground(text);
    await expect.poll(() => page.locator('#mistake').textContent()).toMatch(expected);
    expect([await page.getByLabel('Age').count(), errors]).toEqual([1, []]);
  });

  it('shows the form at once, and shares it by a link in which markup stays text', async () => {
    const title = '<img src=x> é';
    const { page } = await playground(JSON.stringify({ type: 'object', properties: { a: { type: 'string', title } } }));
    await page.getByLabel(title).waitFor();
    await page.getByRole('button', { name: 'Share by link' }).click();
    await page.waitForURL(/#./);
    const other = await open(page.url());
    await other.page.getByLabel(title).waitFor();
    expect([await other.page.locator('main img').count(), other.errors]).toEqual([0, []]);
  });

  it('edits a pasted file under a pasted schema, and shows the difference', async () => {
    const port = { type: ['integer', 'string'] };
    const properties = {
      port,
      debug: { type: 'boolean' },
      retries: { type: 'integer', default: 3 },
      lint: { $ref: 'a.json' },
    };
    const { page, errors, shown } = await open(`${site}demo/playground.html`);
    const file = page.getByRole('textbox', { name: 'File' });
    const status = () => page.locator('#difference [role=status]').textContent();
    const changes = async () =>
      (await page.locator('#difference li').allInnerTexts()).map((text) => text.split(/\s+/).join(' '));
    await page.getByLabel('Age').waitFor();
    await file.fill('{"mine": [1], "port": 80}');
    await page.getByRole('textbox', { name: 'Schema' }).fill(JSON.stringify({ type: 'object', properties }));
    await page.getByRole('textbox', { name: 'Port' }).waitFor();
    await expect.poll(status).toBe('No changes');
    expect(await page.locator('#unchecked').textContent()).toBe('Not checked: #/properties/lint/$ref');

    await page.getByRole('textbox', { name: 'Port' }).fill('http');
    await page.getByRole('combobox', { name: 'Add property' }).click();
    await page.getByRole('option', { name: 'Debug' }).click();
    await page.getByRole('checkbox', { name: 'Debug' }).check();
    await expect.poll(changes).toEqual(['port − 80 + "http"', 'debug + true']);
    expect(await shown('saved').textContent()).toBe('{"mine":[1],"port":"http","debug":true}');
    expect(await axeFindings(page)).toEqual([]);

    await file.fill('{"port": 12345678901234567891}');
    await expect.poll(() => page.locator('#file-mistake').textContent()).toMatch(/^Line 1, column 10: .*round/);
    expect([await status(), errors]).toEqual(['2 changes', []]);
  });

  it('says so if a link is damaged', async () => {
    const { page } = await open(`${site}demo/playground.html#AAAA`);
    await expect.poll(() => page.locator('#shared').textContent()).toContain('damaged');
  });
});
