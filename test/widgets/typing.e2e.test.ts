// What needs a browser in another time zone, or a real input method.
import type { SchemaFormElement } from 'limone-forms';
import type { Page } from 'playwright';
import { describe, expect, it } from 'vitest';
import { openPage, serve, standaloneFolder } from '../support/e2e.js';

const html = `<!doctype html><html lang="en"><title>Typing</title><schema-form></schema-form>
  <script type="module" src="limone-forms.js"></script>`;
const url = await serve({ folder: standaloneFolder, files: { 'index.html': html } });

async function show(node: object, x?: string, timezoneId?: string): Promise<Page> {
  const { page } = await openPage(url, { timezoneId });
  await page.locator('schema-form').evaluate(
    async (element: SchemaFormElement, properties) => {
      element.addEventListener('form-submit', () => (element.dataset.submitted = ''));
      await Object.assign(element, properties).updateComplete;
    },
    { schema: { type: 'mapping', children: [{ name: 'x', ...node }] }, cstruct: { x } },
  );
  return page;
}

const valueIn = (page: Page): Promise<string> =>
  page
    .locator('schema-form')
    .evaluate((element: SchemaFormElement) => `${(element.value as { x?: unknown } | undefined)?.x}`);

describe.each([
  ['Asia/Tokyo', '2024-02-03', '09:30:00.25', '2024-02-03T01:00:00+00:00[UTC]'],
  ['America/Los_Angeles', '2024-02-02', '16:30:00.25', '2024-02-02T18:00:00+00:00[UTC]'],
])('a viewer in %s', (zone, date, time, atTen) => {
  it.each(['dateInput', 'dateParts', 'textInput'])('sees and keeps the same day in a %s', async (type) => {
    const page = await show({ type: 'date', widget: { type } }, '2024-02-03', zone);
    const texts = await page
      .locator('input:visible')
      .evaluateAll((all: HTMLInputElement[]) => all.map(({ value }) => value));
    expect(['2024-02-03', '02 03 2024', 'Feb 3, 2024']).toContain(texts.join(' '));
    expect(await valueIn(page)).toBe('2024-02-03');
    await page.close();
  });

  it('sees and edits a date-time in that zone on request', async () => {
    const widget = { type: 'dateTimeInput', viewerZone: true };
    const page = await show({ type: 'dateTime', widget }, '2024-02-03T01:30:00.25+01:00', zone);
    const clock = page.getByLabel(`Time (${zone})`);
    expect([await page.getByLabel('Date').inputValue(), await clock.inputValue()]).toEqual([date, time]);
    expect(await valueIn(page)).toBe('2024-02-03T01:30:00.25+01:00[+01:00]');
    await clock.fill('10:00');
    expect(await valueIn(page)).toBe(atTen);
    await page.close();
  });
});

it("refuses a time that the viewer's clocks skip", async () => {
  const page = await show(
    { type: 'dateTime', widget: { type: 'dateTimeInput', viewerZone: true } },
    undefined,
    'America/Los_Angeles',
  );
  await page.getByLabel('Date').fill('2024-03-10');
  await page.getByLabel('Time').fill('02:30');
  await page.getByRole('button').click();
  expect(await page.locator('.sf-field .sf-error').textContent()).toBe(
    'The clocks in America/Los_Angeles skip 02:30 on that day',
  );
});

it.each([
  [{ type: 'string' }, 'にほん', 'にほん'],
  [{ type: 'string', widget: { type: 'textInput', mask: '9-99' } }, '１２３', '1-23'],
])('confirms a composition in %j with Enter, and does not submit', async (node, text, value) => {
  const page = await show(node);
  const session = await page.context().newCDPSession(page);
  await page.getByLabel('X').focus();
  for (let end = 1; end <= text.length; end++)
    await session.send('Input.imeSetComposition', { text: text.slice(0, end), selectionStart: end, selectionEnd: end });
  expect(await page.getByLabel('X').inputValue()).toBe(text);
  // 229 is the code of any key that an input method takes.
  await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
  await session.send('Input.insertText', { text });
  expect(await valueIn(page)).toBe(value);
  expect(await page.locator('schema-form').getAttribute('data-submitted')).toBeNull();
});
