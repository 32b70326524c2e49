// The gallery's invoice, against the demo's real server.
import { createHash } from 'node:crypto';
import type { Page } from 'playwright';
import { beforeAll, expect, it } from 'vitest';
import { axeFindings, openPage, devServer } from '../support/e2e.js';

let page: Page;
let errors: string[];

beforeAll(async () => {
  ({ page, errors } = await openPage('about:blank'));
  // The server compiles each module as it is first asked for, which takes long on a busy machine.
  await page.goto(`${devServer()}demo/gallery.html?example=invoice`, { waitUntil: 'commit' });
  await customer().waitFor({ timeout: 100_000 });
}, 120_000);

const customer = () => page.getByRole('combobox', { name: 'Bill to' });
const totals = (): Promise<string[]> => page.locator('#stage tfoot .sf-total').allTextContents();

/** Submits, and gives what was posted and what the server made of it. */
async function send() {
  const replied = page.waitForResponse('**/api/invoice');
  await page.getByRole('button', { name: 'Send the invoice' }).click();
  const reply = await replied;
  return { status: reply.status(), ...(await reply.json()) };
}

/** Has the next post say something else than the form holds. */
function changePost(changes: Record<string, string>): Promise<void> {
  return page.evaluate((changed) => {
    const change = ({ formData }: FormDataEvent): void => {
      const entries = [...formData];
      if (!Object.keys(changed).every((name) => formData.has(name))) throw new Error('A control is not posted.');
      for (const [name] of entries) formData.delete(name);
      for (const [name, value] of entries) formData.append(name, changed[name] ?? value);
    };
    document.addEventListener('formdata', change, { once: true });
  }, changes);
}

it('ignores changed totals in a post, and refuses a changed customer', async () => {
  await customer().click();
  await page.getByRole('option', { name: 'Acme Tools' }).click();
  await changePost({ amount: '0.01', subtotal: '0.02', tax: '0.00', total: '0.02' });
  expect((await send()).appstruct).toMatchObject({
    details: { customer: 'c_42' },
    lines: [{ amount: '1020.00' }, { amount: '259.60' }],
    tax: '255.92',
    total: '1535.52',
  });
  await changePost({ customer: 'c_999' });
  expect(await send()).toEqual({ status: 422, errors: { 'details.customer': 'Choose a customer from the list' } });
});

it('is filled in by keyboard, and the server gets its customer, totals and attachment', async () => {
  errors.length = 0;
  await customer().fill('o');
  await page.getByRole('option', { name: 'Show more results' }).waitFor();
  for (const key of ['PageDown', 'PageDown']) await page.keyboard.press(key);
  await page.getByRole('option', { name: 'Maple Tools' }).waitFor();
  await customer().fill('birch pr');
  await expect.poll(() => page.getByRole('option').allTextContents()).toEqual(['Birch Printing']);
  await page.keyboard.press('Enter');

  await page.getByRole('button', { name: 'Add an item' }).press('Enter');
  await expect.poll(() => page.getByLabel('Description').nth(2).and(page.locator(':focus')).count()).toBe(1);
  for (const text of ['Soil', '2.5', '1234.5']) {
    await page.keyboard.type(text);
    await page.keyboard.press('Tab');
  }
  await expect.poll(() => page.getByLabel('Price').nth(2).inputValue()).toBe('1,234.50');
  expect(await totals()).toEqual(['€ 4,365.85', '€ 873.17', '€ 5,239.02']);

  // The upload is held back until the submit waits for it.
  let release!: () => void;
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/api/invoice/files', (route) => held.then(() => route.continue()));
  const buffer = Buffer.from('Terms: 30 days');
  await page.getByLabel('Attachments').setInputFiles({ name: 'terms.txt', mimeType: 'text/plain', buffer });
  await page.getByRole('progressbar', { name: 'Uploading terms.txt' }).waitFor();
  expect(await axeFindings(page, '#stage')).toEqual([]);
  const sending = send();
  await page.waitForFunction(() => document.querySelector('schema-form')!.busy);
  release();

  const { status, appstruct } = await sending;
  const sha256 = createHash('sha256').update(buffer).digest('hex');
  expect([status, errors]).toEqual([200, []]);
  expect(appstruct).toMatchObject({
    details: { customer: 'c_11' },
    lines: [{ amount: '1020.00' }, { amount: '259.60' }, { item: 'Soil', amount: '3086.25' }],
    total: '5239.02',
    attachments: [{ filename: 'terms.txt', file: { sha256 } }],
  });
});

it('fits a phone', async () => {
  await page.setViewportSize({ width: 375, height: 700 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  expect(await page.locator('.sf-table-box').evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
});
