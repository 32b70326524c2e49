import { createHash } from 'node:crypto';
import type { Page } from 'playwright';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { axeFindings, openPage, devServer } from '../support/e2e.js';

let site: string;

beforeAll(() => {
  site = devServer();
});

const label = { name: 'label.txt', mimeType: 'text/plain', buffer: Buffer.from('Fresh\r\n') };
const order = {
  name: 'Zoë <b>',
  items: [
    { fruit: 'Limes', kilograms: '2.5' },
    { fruit: 'Lemons', kilograms: '1234' },
  ],
  delivery: true,
  address: '1 Grove\nSorrento',
  label: { filename: 'label.txt', file: { sha256: createHash('sha256').update(label.buffer).digest('hex') } },
};

async function open(query: string) {
  const { page, errors } = await openPage(`${site}demo/server-drawn.html${query}`, {
    viewport: { width: 375, height: 700 },
  });
  onTestFinished(() => page.close());
  const posts: string[] = [];
  page.on('request', (request) => request.method() === 'POST' && posts.push(request.url()));
  return { page, errors, posts };
}

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const focusIsOn = (locator) => expect.poll(() => locator.evaluate((one) => one === document.activeElement)).toBe(true);

async function fillIn(page: Page): Promise<void> {
  await page.getByLabel('Your name').fill(order.name);
  await page.locator('input[type=file]').setInputFiles(label);
  for (const [pos, [fruit, kilograms]] of [
    ['Lemons', '1,234'],
    ['Oranges', '7'],
    ['Limes', '2.5'],
  ].entries()) {
    if (pos) await press(page, 'Add Item');
    if (pos) await focusIsOn(page.getByRole('combobox').nth(pos));
    await page.getByRole('combobox').nth(pos).selectOption(fruit!);
    await page.getByRole('textbox', { name: 'Kilograms' }).nth(pos).fill(kilograms!);
  }
  await press(page, 'Remove Item 2');
  await focusIsOn(page.getByRole('button', { name: 'Remove Item 2' }));
  await press(page, 'Move up Item 2');
  await focusIsOn(page.getByRole('button', { name: 'Move down Item 1' }));
  await page.getByLabel('Deliver it to me').check();
}

async function finish(page: Page): Promise<unknown> {
  await page.getByLabel('Address').fill(order.address);
  await page.getByLabel('Your name').press('Enter');
  return JSON.parse((await page.locator('#saved').textContent())!);
}

it('takes an order with its script switched off', async () => {
  const { page, errors } = await open('?script=off');
  await fillIn(page);
  await page.getByLabel('Your name').press('Enter');
  await focusIsOn(page.getByLabel('Address'));
  expect([await page.locator('script[type=module], .sf-error').count(), await axeFindings(page)]).toEqual([0, []]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  expect([await finish(page), errors]).toMatchObject([order, []]);
});

it('takes the same order in one post once the script is switched on', async () => {
  const { page, errors, posts } = await open('?script=off');
  await page.getByRole('switch', { name: 'Script', checked: false }).click();
  await page.locator('sf-table').waitFor();
  await fillIn(page);
  expect([await finish(page), errors, posts.length]).toMatchObject([order, [], 1]);
});
