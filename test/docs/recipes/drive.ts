// Uses a recipe as a person would, with a schema that has all that `JSON.stringify` loses.
import type { Page } from 'playwright';
import { browser, collectErrors, serve, standaloneFolder } from '../../support/e2e.js';
import { bundle, needsFramework, type Recipe } from './find.js';

/** Runs after the recipe, and swaps its schema. No request leaves the page. */
const probe = `
  import * as s from '/limone-forms.js';
  window.bodies = [];
  window.fetch = async (url, options) => {
    const request = new Request(url, options);
    if (request.method !== 'GET') bodies.push(await request.text());
    return Response.json({});
  };
  await import('/recipe.js');
  window.swapSchema = (element) => {
    const schema = s.mapping({
      colours: s.set({ validator: s.containsOnly(['red', 'green', 'blue']) }),
      at: s.dateTime({ timeZone: 'Europe/Berlin' }),
      stored: s.fileData(),
      chosen: s.fileData({ missing: s.drop }),
    });
    element.value = undefined;
    element.schema = s.isContentType(element.schema) ? s.makeContentType(schema, 'Probe') : schema;
    element.value = { at: '2024-07-01T12:30', stored: { filename: 'old.txt', uid: 'u1' } };
    element.buttons = 'save cancel';
  };`;

/** Presses a button, and gives the bodies of the requests that come of it. */
async function press(page: Page, name: string): Promise<string[]> {
  await page.getByRole('button', { name, exact: true }).click();
  await page.waitForFunction(() => !document.querySelector('schema-form')!.busy);
  return page.evaluate('bodies.splice(0)');
}

/** All that a recipe does wrong. */
export async function faultsOf(recipe: Recipe): Promise<string[]> {
  const id = /querySelector[^(]*\('(?:schema-form)?#([\w-]+)'\)/.exec(recipe.code)?.[1] ?? 'form';
  const markup = needsFramework(recipe) ? '' : `<schema-form id="${id}"></schema-form>`;
  const files = {
    'index.html': `<!doctype html><html lang="en"><script type="module">${probe}</script><body>${markup}`,
    'recipe.js': await bundle(recipe),
  };
  const page = await (await browser()).newPage();
  const errors = collectErrors(page);
  await page.goto(await serve({ folder: standaloneFolder, files }));
  await page.waitForFunction(`window.swapSchema && document.querySelector('schema-form')`).catch(() => {
    throw new Error(`${recipe.place} does not start: ${errors.join(' ')}`);
  });
  await page.evaluate(`swapSchema(document.querySelector('schema-form'))`);
  for (const colour of ['red', 'blue']) await page.getByRole('checkbox', { name: colour }).check();

  const faults: string[] = [];
  if ((await press(page, 'Cancel')).length) faults.push('It saves on Cancel.');
  const [body = '', ...more] = await press(page, 'Save');
  if (!body || more.length) faults.push('It does not send one request.');
  if (!body.includes('"colours":["red","blue"]')) faults.push('It loses ticked boxes.');
  if (Date.parse(/"at":"(.*?)"/.exec(body)?.[1] ?? '') !== Date.UTC(2024, 6, 1, 10, 30))
    faults.push('It sends a date-time that Date.parse refuses.');
  if (!body.includes('"uid":"u1"')) faults.push('It loses a stored file.');
  faults.push(...errors.splice(0));

  const file = { name: 'new.txt', mimeType: 'text/plain', buffer: Buffer.from('The contents') };
  await page.locator('input[type=file]').last().setInputFiles(file);
  const sent = await press(page, 'Save');
  const isRefused = !sent.length && errors.some((error) => /"chosen".*"new.txt" has no uid/.test(error));
  if (!isRefused && !sent.join().includes('The contents')) faults.push('It loses a chosen file, with no error.');
  await page.close();
  return faults;
}
