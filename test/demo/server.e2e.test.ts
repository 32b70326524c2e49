// The built package, under a strict Content-Security-Policy, against the demo's real server.
import { createHash } from 'node:crypto';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { schemaToJSON } from 'limone-forms/schema';
import type { Page } from 'playwright';
import { preview } from 'vite';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { MAX_BODY } from '../../demo/server/plugin.js';
import { applicationSchema } from '../../demo/server/schemas.js';
import { browser, collectErrors, root, scratchFolder, standaloneFolder, devServer } from '../support/e2e.js';

const CSP = "default-src 'self'; require-trusted-types-for 'script'";
let site: string;

beforeAll(() => {
  site = devServer();
});

/** Shows the application form on a page of the server's origin. */
async function openForm(attributes: string): Promise<{ page: Page; errors: string[] }> {
  const page = await (await browser()).newPage();
  onTestFinished(() => page.close());
  page.setDefaultTimeout(20_000);
  const errors = collectErrors(page);
  const body = `<!doctype html><html lang="en"><title>Apply</title><script type="module" src="limone-forms.js"></script>
    <schema-form ${attributes}><script type="application/json">${JSON.stringify(schemaToJSON(applicationSchema))}</script></schema-form>`;
  await page.route('**/favicon.ico', (route) => route.fulfill({ status: 204 }));
  await page.route(`${site}test-page/**`, (route) => {
    const file = new URL(route.request().url()).pathname.replace('/test-page/', '');
    return file
      ? route.fulfill({ contentType: 'text/javascript', body: readFileSync(join(standaloneFolder, file)) })
      : route.fulfill({ contentType: 'text/html; charset=utf-8', headers: { 'content-security-policy': CSP }, body });
  });
  await page.goto(`${site}test-page/`);
  await page.evaluate(() =>
    document.addEventListener('form-success', async ({ detail }) => {
      const textContent = await (detail.result as Response).text();
      document.body.append(Object.assign(document.createElement('pre'), { textContent }));
    }),
  );
  return { page, errors };
}

/** Gives the photo's bytes. */
async function fillIn(page: Page): Promise<Buffer> {
  const press = (name: string, pos = 0): Promise<void> => page.getByRole('button', { name }).nth(pos).click();
  await page.getByLabel('Name').fill('Zoë "Z" & co');
  await page.getByLabel('Start date').fill('2024-02-03');
  await page.getByRole('textbox', { name: 'Cover letter' }).click();
  await page.keyboard.type('Dear ');
  await page.keyboard.press('Control+b');
  await page.keyboard.type('all');
  for (const [pos, name] of ['Ada', 'Bo'].entries()) {
    await press('Add Contact');
    await page
      .getByLabel('Name')
      .nth(pos + 1)
      .fill(name);
  }
  for (const [pos, number] of ['555-1', '555-2'].entries()) {
    await press('Add Phone', 1);
    await page.getByLabel('Location').nth(pos).selectOption('work');
    await page.getByLabel('Number', { exact: false }).and(page.locator('input')).nth(pos).fill(number);
  }
  await press('Move up Contact 2');
  const buffer = await page.screenshot({ clip: { x: 0, y: 0, width: 40, height: 30 } });
  // Only a real key shows that the chooser can be opened by the keyboard.
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.getByLabel('Photo').press('Space')]);
  await chooser.setFiles({ name: 'mé.png', mimeType: 'image/png', buffer });
  await page.locator('canvas.sf-preview').waitFor();
  await page.getByLabel('Attachments').setInputFiles([
    { name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('one\ntwo') },
    { name: 'empty.txt', mimeType: 'text/plain', buffer: Buffer.alloc(0) },
  ]);
  return buffer;
}

/** The page's appstruct as the server prints its own, with a digest for the contents of each file. */
function appstructOf(page: Page): Promise<unknown> {
  return page.evaluate(async () => {
    const { value } = document.querySelector('schema-form')!;
    const digests = new Map<unknown, unknown>();
    JSON.stringify(value, (_, part) => (part instanceof File && digests.set(part, ''), part));
    for (const file of digests.keys()) {
      const bytes = new Uint8Array(await crypto.subtle.digest('SHA-256', await (file as File).arrayBuffer()));
      digests.set(file, { sha256: [...bytes].map((byte) => byte.toString(16).padStart(2, '0')).join('') });
    }
    return JSON.parse(JSON.stringify(value, (_, part) => digests.get(part) ?? part));
  });
}

/** The server's own page shows its reply as `openForm` does that to an `ajax` post. */
const replyIn = (page: Page): Promise<string> => page.locator('pre').innerText();

/** Only the server has the uid under which it stored an upload. */
const withoutUids = (json: string): unknown => JSON.parse(json, (key, part) => (key === 'uid' ? undefined : part));

describe('a form with nested rows and files', () => {
  it.each(['natively', 'by ajax'])("gives the server the page's appstruct when it is posted %s", async (way) => {
    const { page, errors } = await openForm(`action="/api/upload" ${way === 'natively' ? '' : 'ajax'}`);
    const photo = await fillIn(page);
    const appstruct = await appstructOf(page);
    expect(appstruct).toMatchObject({
      name: 'Zoë "Z" & co',
      start: '2024-02-03',
      letter: expect.stringMatching(/^<p>Dear( |&nbsp;)<b>all<\/b><\/p>$/),
      contacts: [
        { name: 'Bo', phones: [{ number: '555-1' }, { number: '555-2' }] },
        { name: 'Ada', phones: [] },
      ],
      photo: { filename: 'mé.png', file: { sha256: createHash('sha256').update(photo).digest('hex') } },
      attachments: [{ size: 7 }, { size: 0 }],
    });
    await page.getByText('Submit').click();
    const json = await replyIn(page);
    expect(withoutUids(json)).toEqual({ appstruct });
    expect(new URL(page.url()).pathname).toBe(way === 'natively' ? '/api/upload' : '/test-page/');
    expect(errors).toEqual([]);
  });

  it('is sent whole by the retry after the network was down', async () => {
    const { page } = await openForm('action="/api/upload" ajax');
    await fillIn(page);
    await page.route('**/*', (route) => route.abort());
    await page.getByText('Submit').click();
    await page.getByText('could not be sent').waitFor();
    await page.unroute('**/*');
    await page.getByText('Try again').click();
    expect(withoutUids(await replyIn(page))).toEqual({ appstruct: await appstructOf(page) });
  });
});

describe('a small form', () => {
  async function openSignUp(attributes: string): Promise<Page> {
    const { page } = await openForm(attributes);
    await page.locator('form').waitFor();
    await page.evaluate(() => {
      const children = ['username', 'email'].map((name) => ({ name, type: 'string' }));
      document.querySelector('schema-form')!.schema = { type: 'mapping', children };
    });
    return page;
  }

  it("shows the server's refusal beside its field", async () => {
    const page = await openSignUp('action="/api/validate" ajax');
    await page.getByLabel('Username').fill('admin');
    await page.getByLabel('Email').fill('a@example.com');
    await page.keyboard.press('Enter');
    await expect.poll(() => page.locator('.sf-error').allInnerTexts()).toEqual(['That username is taken']);
  });

  it('follows a redirect of an ajax post', async () => {
    const page = await openSignUp('action="/moved" buttons="cancel" ajax');
    await page.route('**/moved', (route) => route.fulfill({ status: 303, headers: { location: '/api/username' } }));
    await page.getByText('Cancel').click();
    await page.waitForURL('**/api/username');
    expect(await replyIn(page)).toBe('{"available":true}');
  });

  it('posts natively only when valid, or by a button that skips validation, after waitUntil', async () => {
    const page = await openSignUp('action="/api/validate" buttons="save cancel"');
    const posts: unknown[] = [];
    page.on('request', (request) => request.method() === 'POST' && posts.push(request.postData()));
    await page.evaluate(() =>
      document.addEventListener('form-submit', ({ detail }) => detail.waitUntil(Promise.resolve())),
    );
    await page.getByText('Save').click();
    await page.getByText('Please correct').waitFor();
    await page.getByText('Cancel').click();
    await page.getByText('The server refused').waitFor();
    expect(posts).toEqual(['_charset_=UTF-8&__formid__=deform&username=&email=&cancel=cancel']);
  });
});

it("keeps the editor's undo, paste and images within the policy", async () => {
  const { page, errors } = await openForm('');
  const box = page.getByRole('textbox', { name: 'Cover letter' });
  await box.waitFor();
  await page.evaluate(() => {
    const letter =
      '<style>p{}</style><p style="color:red">a</p><p><img src="/favicon.ico" width="20" height="20" alt="b"></p>';
    document.querySelector('schema-form')!.value = { letter };
  });
  await box.locator('img').click();
  await box.getByText('a').click();
  await page.keyboard.type('x');
  await expect.poll(() => box.innerText()).toContain('ax');
  await page.keyboard.press('Control+z');
  await expect.poll(() => box.innerText()).not.toContain('x');
  await box.evaluate((element) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/html', '<span style="font-style:italic">pasted</span>');
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
  });
  await box.locator('i', { hasText: 'pasted' }).waitFor();
  expect(errors).toEqual([]);
});

describe('the endpoints', () => {
  const answer = async (url: string, init?: RequestInit): Promise<unknown> => {
    const response = await fetch(url, init);
    return [response.status, await response.text()];
  };

  it('suggest regions and check usernames', async () => {
    expect(await answer(`${site}api/autocomplete?term=cote`)).toEqual([200, '["Côte d’Ivoire"]']);
    expect(await answer(`${site}api/username?name=Admin`)).toEqual([200, '{"available":false}']);
  });

  it('refuse what is too large, no form, or not theirs', async () => {
    const post = (body: BodyInit): unknown => answer(`${site}api/upload`, { method: 'POST', body });
    expect(await post(new Uint8Array(MAX_BODY + 1))).toEqual([413, expect.stringContaining('larger than 10 MB')]);
    expect(await post('text')).toEqual([400, expect.stringContaining('no form data')]);
    expect(await answer(`${site}api/upload`)).toEqual([405, 'Use POST.']);
    expect(await answer(`${site}api/constructor`)).toEqual([404, expect.any(String)]);
  });

  it('answer in the preview of the built demo too', async () => {
    const outDir = scratchFolder();
    cpSync(join(root, 'demo/server-drawn.html'), join(outDir, 'demo/server-drawn.html'));
    const server = await preview({ root, logLevel: 'error', build: { outDir }, preview: { port: 0 } });
    onTestFinished(() => server.close());
    const body = new URLSearchParams({ username: 'ada', email: 'a@example.com' });
    expect(await answer(`${server.resolvedUrls!.local[0]}api/validate`, { method: 'POST', body })).toEqual([
      200,
      '{"appstruct":{"username":"ada","email":"a@example.com","newsletter":false}}',
    ]);
    const drawn = await fetch(`${server.resolvedUrls!.local[0]}demo/server-drawn.html?lang=de`);
    expect(await drawn.text()).toContain('Formular aktualisieren');
  });
});
