import * as sf from 'limone-forms';
import { renderForm } from 'limone-forms/server';
import type { Page } from 'playwright';
import { expect, it } from 'vitest';
import { browser, collectErrors, serve, standaloneFolder } from '../support/e2e.js';

const CSP =
  "default-src 'none'; script-src 'self'; style-src 'self'; form-action 'self'; require-trusted-types-for 'script'";

// Its radio buttons, its mask, its file field and its language each need code that is loaded later still.
const Order = sf.mapping({
  name: sf.string(),
  amount: sf.float(),
  size: sf.string({ widget: { type: 'radioChoice', values: ['S', 'L'] } }),
  code: sf.string({ missing: null, widget: { type: 'textInput', mask: '99-99' } }),
  lines: sf.sequence(sf.string({ name: 'item' })),
  scan: sf.fileData({ missing: null }),
});

/** Opens a page whose script does not come until `release` is called. */
async function openSlowly(script: string, form: sf.Form, loading = 'async') {
  const html = `<!doctype html><html lang="de"><meta charset="utf-8"><title>Order</title>
    <link rel="stylesheet" href="theme.css"><script type="module" ${loading} src="${script}"></script>
    <main><h1>Order</h1>${await renderForm(form)}<p id="after">After the form</p></main>`;
  const url = await serve({ folder: standaloneFolder, files: { 'index.html': html, 'other.html': 'Other' }, csp: CSP });
  const page = await (await browser()).newPage({ viewport: { width: 800, height: 1000 } });
  const errors = collectErrors(page);
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(`**/${script}`, (route) => released.then(() => route.continue()));
  await page.goto(url, { waitUntil: 'commit' });
  await page.waitForSelector('#after');
  return { page, url, errors, release };
}

const takenOver = (page: Page) => page.waitForSelector('[data-sf-server]', { state: 'detached' });

/** Looks at every frame from now on: how far things have shifted, and whether the form was ever not there. */
const watchFrames = (page: Page) =>
  page.evaluateHandle(() => {
    const seen = { shift: 0, forms: new Set<number>(), tops: new Set<number>() };
    new PerformanceObserver((list) => {
      for (const entry of list.getEntries()) seen.shift += (entry as unknown as { value: number }).value;
    }).observe({ type: 'layout-shift' });
    const look = () => {
      seen.forms.add([...document.querySelectorAll('[name=name]')].filter((one) => one.checkVisibility()).length);
      seen.tops.add(document.activeElement!.getBoundingClientRect().top);
      requestAnimationFrame(look);
    };
    look();
    return seen;
  });

it.each(['schema-form.js', 'limone-forms.js'])('loses nothing when %s comes late', async (script) => {
  const form = new sf.Form(Order, { locale: 'de', appstruct: { lines: ['a'] } });
  const { page, errors, release } = await openSlowly(script, form);
  await page.fill('[name=amount]', '1.234,5');
  await page.check('[value=L]');
  await page.setInputFiles('[type=file]', { name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('hello') });
  await page.fill('[name=name]', 'Aa');
  await page.keyboard.press('ArrowLeft');
  const ime = await page.context().newCDPSession(page);
  await ime.send('Input.imeSetComposition', { text: 'にほ', selectionStart: 2, selectionEnd: 2 });
  const frames = await watchFrames(page);

  release();
  await page.waitForFunction(() => document.querySelector('schema-form')!.form);
  await page.evaluate(() => document.querySelector('schema-form')!.updateComplete);
  expect(await page.locator('[data-sf-server]').count()).toBe(1);
  await ime.send('Input.insertText', { text: '日本' });
  await takenOver(page);
  await page.keyboard.type('x');

  const value = await page.evaluate(async () => {
    const { scan, ...rest } = document.querySelector('schema-form')!.value as { scan: sf.FileData };
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    return { ...rest, scan: await scan.file!.text() };
  });
  expect(value).toEqual({ name: 'A日本xa', amount: 1234.5, size: 'L', code: null, lines: ['a'], scan: 'hello' });
  const seen = await frames.evaluate(({ shift, forms, tops }) => ({ shift, forms: [...forms], tops: tops.size }));
  expect(seen).toMatchObject({ forms: [1], tops: 1 });
  // The list of chosen files is new, and moves the button down.
  expect(seen.shift).toBeLessThan(0.005);
  expect(errors).toEqual([]);
  await page.close();
});

it('moves nothing in a form that nobody has touched, and keeps rows right on the way back to it', async () => {
  const form = new sf.Form(Order, { locale: 'de', appstruct: { name: 'Ada', lines: ['a', 'b', 'c'] } });
  form.setErrors({ amount: 'Zu viel' });
  const { page, url, errors, release } = await openSlowly('schema-form.js', form, '');
  const placeOfRest = () => page.locator('#after').boundingBox();
  const before = await placeOfRest();
  const frames = await watchFrames(page);
  release();
  await takenOver(page);
  expect([await placeOfRest(), await frames.evaluate(({ shift }) => shift)]).toEqual([before, 0]);

  const kept = page.waitForSelector('[data-sf-kept]');
  await page.click('[data-sf-action=remove]');
  await page.fill('[name=amount]', '2,5');
  await kept;
  await page.goto(`${url}other.html`);
  await page.goBack();
  await takenOver(page);
  const cstruct = await page.evaluate(() => {
    const { amount, lines } = document.querySelector('schema-form')!.cstruct as Record<string, unknown>;
    return { amount, lines };
  });
  expect([cstruct, errors]).toEqual([{ amount: '2.5', lines: ['b', 'c'] }, []]);
  await page.close();
});

it('loads none of the takeover for a form that no server has drawn', async () => {
  const html = `<script type="module" src="schema-form.js"></script>
    <schema-form><script type="application/json">${JSON.stringify(sf.schemaToJSON(Order))}</script></schema-form>`;
  const page = await (await browser()).newPage();
  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(request.url()));
  await page.goto(await serve({ folder: standaloneFolder, files: { 'index.html': html } }));
  await page.waitForSelector('[type=file]', { state: 'attached' });
  expect(fetched.join()).toContain('file-upload');
  expect(fetched.join()).not.toContain('takeover');
  await page.close();
});
