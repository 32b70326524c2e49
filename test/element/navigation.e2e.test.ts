// What only a real server and a real history show.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, join } from 'node:path';
import { text as textOf } from 'node:stream/consumers';
import { afterAll, expect, it } from 'vitest';
import { openPage, serve, standaloneFolder } from '../support/e2e.js';

const elsewhere = await serve({ files: { 'pay.html': 'Pay' } });
const text = (name: string, more = {}) => ({ name, type: 'string', missing: '', ...more });
const schema = {
  type: 'mapping',
  children: [
    text('a'),
    { name: 'rows', type: 'sequence', children: [text('row')] },
    text('pin', { widget: 'password' }),
  ],
};
const people = {
  type: 'mapping',
  children: [
    {
      name: 'rows',
      type: 'sequence',
      default: ['a', 'b', 'c', 'd'].map((name) => ({ name })),
      children: [{ name: 'row', type: 'mapping', children: [text('name')] }],
    },
  ],
};
const posts: { method?: string; url?: string; origin?: string; body: string }[] = [];

const routes: Record<string, (response: ServerResponse, query: URLSearchParams) => unknown> = {
  '/form': (response, query) =>
    response.writeHead(200, { 'content-type': 'text/html', 'referrer-policy': 'no-referrer' }).end(
      `<!doctype html><html lang="en"><script type="module" src="/schema-form.js"></script>
      <schema-form ${query.get('with')}><script type="application/json">${JSON.stringify(query.has('people') ? people : schema)}</script></schema-form>`,
    ),
  '/done': (response) => response.writeHead(200, { 'content-type': 'text/html' }).end('Done'),
  '/stay': (response) => response.writeHead(204).end(),
  '/away': (response) => response.writeHead(303, { location: `${elsewhere}pay.html` }).end(),
  '/broken': (response) => response.destroy(),
};

const server = createServer(async (request, response) => {
  const { method, url, headers } = request;
  const { pathname, searchParams } = new URL(url!, 'http://127.0.0.1');
  if (routes[pathname]) {
    if (pathname !== '/form') posts.push({ method, url, origin: headers.origin, body: await textOf(request) });
    return routes[pathname](response, searchParams);
  }
  const script = await readFile(join(standaloneFolder, basename(pathname))).catch(() => undefined);
  response.writeHead(script ? 200 : 404, { 'content-type': 'text/javascript' }).end(script);
});
await once(server.listen(0, '127.0.0.1'), 'listening');
afterAll(() => server.close().closeAllConnections());
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

async function filledIn(attributes: string) {
  const { page } = await openPage(`${origin}/form?${new URLSearchParams({ with: attributes })}`);
  await page.fill('[name=a]', 'one');
  await page.click('[data-sf-action=add]');
  await page.fill('[name=row]', 'two');
  await page.fill('[name=pin]', 'hunter2');
  posts.length = 0;
  return page;
}

it('brings back text and rows after Back, stores no password, and posts what it shows', async () => {
  const page = await filledIn('action="/done"');
  await page.waitForSelector('[data-sf-kept]');
  await page.click('[type=submit]');
  await page.waitForURL('**/done');
  expect(await page.evaluate(() => JSON.stringify(sessionStorage))).toMatch(/^(?!.*hunter2).*two/);
  await page.goBack();
  const shown = () => page.$$eval('input', (inputs) => inputs.map(({ value }) => value));
  await expect.poll(shown).toEqual(['one', 'two', '']);
  await page.click('[type=submit]');
  await expect.poll(() => posts[1]?.body).toBe(posts[0]!.body.replace('hunter2', ''));
  await page.goto(`${origin}/form?with=action`);
  await expect.poll(shown).toEqual(['', '']);
});

it.each(['', 'draft="people"'])(
  "does not let the browser put one row's text into another after Back: %s",
  async (more) => {
    const { page } = await openPage(`${origin}/form?people&${new URLSearchParams({ with: `action="/done" ${more}` })}`);
    for (const pos of [1, 2, 3]) await page.fill(`[name=name] >> nth=${pos}`, `edit ${pos}`);
    await page.fill('[name=name] >> nth=2', 'c');
    await page.click('[data-sf-action=remove] >> nth=0');
    await page.waitForSelector('[data-sf-kept]');
    posts.length = 0;
    await page.click('[type=submit]');
    await page.waitForURL('**/done');
    await page.goBack({ waitUntil: 'networkidle' });
    const shown = () => page.$$eval('input', (inputs) => inputs.map(({ value }) => value));
    await expect.poll(shown).toEqual(['edit 1', 'c', 'edit 3']);
    await page.click('[type=submit]');
    await expect.poll(() => posts[1]?.body).toBe(posts[0]!.body);
  },
);

it.each(['method="put"', `buttons='[{"name":"save","attributes":{"formmethod":"put"}}]'`])(
  'posts, and puts no password into the address, for %s',
  async (attributes) => {
    const page = await filledIn(`action="/done" ${attributes}`);
    await page.click('[type=submit]');
    await page.waitForURL('**/done');
    expect(posts).toMatchObject([
      { method: 'POST', url: '/done', body: expect.stringMatching(/hunter2.*&_method=PUT$/) },
    ]);
  },
);

it('posts once for two quick submits, and again after an edit', async () => {
  const page = await filledIn('action="/stay"');
  const submits = await page.evaluate(() => {
    let count = 0;
    document.addEventListener('form-submit', () => count++);
    for (const _ of 'ab') document.forms[0]!.requestSubmit();
    return count;
  });
  await expect.poll(() => posts).toHaveLength(1);
  await page.evaluate(() => {
    document.querySelector('schema-form')!.form.get('a').enter('more');
    document.forms[0]!.requestSubmit();
  });
  await expect.poll(() => posts).toHaveLength(2);
  expect(submits).toBe(1);
});

it.each([
  ['/away', 'The form was sent.', 0],
  ['/broken', 'The form could not be sent. What you entered is still here.', 1],
])('tells a redirect to another origin from a broken line: %s', async (action, notice, retries) => {
  const page = await filledIn(`ajax action="${action}"`);
  await page.click('[type=submit]');
  expect(await page.textContent('.sf-notice p')).toBe(notice);
  expect([await page.locator('.sf-notice button').count(), posts[0]!.origin]).toEqual([retries, origin]);
});
