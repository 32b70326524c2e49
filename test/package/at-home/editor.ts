import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { browser, collectErrors, serve } from '../../support/e2e.js';
import { run, tool } from '../installing.js';
import type { Installed } from './setup.js';

const stored = { name: 'Ada', email: 'ada@example.com', age: 36, joined: '2020-02-03', topics: ['news'] };

/** Builds the application and opens it. Its server refuses one address, and notes each post. */
async function open(app: string) {
  await run(app, tool('vite'), 'build');
  const url = await serve({ folder: join(app, 'dist'), files: { 'members/1': JSON.stringify(stored) } });
  const page = await (await browser()).newPage();
  const [errors, posts, warnings] = [collectErrors(page), [] as unknown[], [] as string[]];
  await page.route(`${url}members?year=2021`, (route) => {
    const body = route.request().postDataJSON();
    posts.push(body);
    const isTaken = body.email === 'taken@example.com';
    return route.fulfill(isTaken ? { status: 422, json: { errors: { email: 'Taken' } } } : { json: {} });
  });
  page.on('dialog', (dialog) => (warnings.push(dialog.type()), dialog.dismiss()));
  await page.goto(url);
  return { page, errors, posts, warnings };
}

export function describeEditor(app: Installed): void {
  describe('a typed application', () => {
    it('compiles with no cast', async () => expect(await run(await app(), tool('tsc'))).toBe(''));

    it('cancels, is refused, warns of unsaved changes, and saves by fetch', async () => {
      const { page, errors, posts, warnings } = await open(await app());
      const press = (name: string) => page.getByRole('button', { name }).click();
      const leave = () => page.evaluate(() => location.reload());
      await page.getByLabel('Age').fill('37');
      await press('Cancel');
      await expect.poll(() => page.getByLabel('Age').inputValue()).toBe('36');

      await page.getByLabel('Name').fill('Bo');
      await page.getByLabel('Email').fill('taken@example.com');
      await page.getByLabel('Joined').fill('2021-04-05');
      await page.getByLabel('events').check();
      await press('Save');
      await page.getByRole('link', { name: 'Email: Taken' }).waitFor();
      expect(errors.splice(0)).toEqual([expect.stringContaining('422')]);
      await leave();
      await expect.poll(() => warnings).toEqual(['beforeunload']);

      await page.getByRole('textbox', { name: 'Email' }).fill('bo@example.com');
      await press('Save');
      await page.getByRole('heading', { name: 'Bo' }).waitFor();
      const edited = { name: 'Bo', age: 36, joined: '2021-04-05', topics: ['news', 'events'] };
      expect(posts).toEqual(['taken', 'bo'].map((name) => ({ ...edited, email: `${name}@example.com` })));
      await Promise.all([page.waitForEvent('load'), leave()]);
      expect([warnings, errors]).toEqual([['beforeunload'], []]);
      await page.close();
    });
  });
}
