import type { Page } from 'playwright';
import { expect, it } from 'vitest';
import { openPage, serve, standaloneFolder } from '../support/e2e.js';

const schema = {
  type: 'mapping',
  children: [
    { name: 'age', type: 'integer' },
    { name: 'password', type: 'string', widget: 'password' },
    {
      name: 'tags',
      type: 'sequence',
      default: [...'abcdefghijklmnopqrst'],
      widget: { type: 'sequence', orderable: true },
      children: [{ name: 'tag', type: 'string' }],
    },
  ],
};

async function open(options = {}) {
  const html = `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><title>Test</title>
    <script type="module" src="limone-forms.js"></script>
    <schema-form draft="e2e"><script type="application/json">${JSON.stringify(schema)}</script></schema-form>`;
  const files = { 'index.html': html, 'favicon.ico': '' };
  const opened = await openPage(await serve({ folder: standaloneFolder, files, csp: "default-src 'self'" }), options);
  await opened.page.evaluate(() => document.querySelector('schema-form')!.updateComplete);
  return opened;
}

const order = (page: Page) =>
  page.locator('.sf-row input').evaluateAll((inputs: HTMLInputElement[]) => inputs.map(({ value }) => value).join(''));

async function handle(page: Page, pos: number) {
  const { x, y, width, height } = (await page.locator('[data-sf-handle]').nth(pos).boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

it('restores a draft after a reload, without the password, until it is discarded', async () => {
  const { page, errors } = await open();
  await page.getByRole('button', { name: 'Remove Tag 1', exact: true }).click();
  await page.getByLabel('Password').fill('secret');
  await page.getByLabel('Age').fill('4x7');
  await page.reload();
  await page.getByRole('status').filter({ hasText: 'restored' }).waitFor();
  expect(await page.getByLabel('Age').inputValue()).toBe('4x7');
  expect(await page.getByLabel('Password').inputValue()).toBe('');
  expect(await order(page)).toMatch(/^bcd/);
  await page.getByRole('button', { name: 'Discard draft' }).click();
  await page.reload();
  await expect.poll(() => order(page)).toMatch(/^abc/);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
  expect(errors).toEqual([]);
});

it('drags a row with a mouse, and scrolls at the edge', async () => {
  const { page, errors } = await open({ viewport: { width: 600, height: 500 } });
  const { x, y } = await handle(page, 0);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, 498, { steps: 3 });
  await page.locator('[data-sf-row="19"][data-sf-drop]').waitFor();
  await page.mouse.up();
  await expect.poll(() => order(page)).toBe('bcdefghijklmnopqrsta');
  expect(errors).toEqual([]);
});

it('drags a row with a finger', async () => {
  const { page } = await open({ viewport: { width: 320, height: 700 }, hasTouch: true, isMobile: true });
  const session = await page.context().newCDPSession(page);
  const [from, middle, to] = [await handle(page, 2), await handle(page, 1), await handle(page, 0)];
  await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [from] });
  for (const point of [middle, to])
    await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [point] });
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await expect.poll(() => order(page)).toMatch(/^cabd/);
});
