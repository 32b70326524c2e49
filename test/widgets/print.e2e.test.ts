import type { SchemaFormElement } from 'limone-forms';
import { expect, it } from 'vitest';
import { openPage, serve, standaloneFolder } from '../support/e2e.js';

const html = `<!doctype html><html lang="en"><title>Print</title><schema-form></schema-form>
  <script type="module" src="limone-forms.js"></script>`;
const url = await serve({ folder: standaloneFolder, files: { 'index.html': html } });

const text = (name: string, widget = 'textInput') => ({ type: 'string', name, widget });
const group = (name: string, widget: string, ...children: object[]) => ({ type: 'mapping', name, widget, children });
const schema = group(
  '',
  'mapping',
  group('tabs', 'tabs', group('one', 'mapping', text('a')), group('two', 'mapping', text('line'))),
  group('steps', 'wizard', text('b'), text('lines', 'textArea')),
  group('more', 'accordion', text('c')),
);
const [line, lines] = ['word '.repeat(60), 'line\n'.repeat(12)].map((all) => `${all}end`);

it('prints every tab, step and accordion with all its text, and then is as it was', async () => {
  const { page } = await openPage(url);
  const form = page.locator('schema-form');
  await form.evaluate((element: SchemaFormElement, given) => Object.assign(element, given).updateComplete, {
    schema,
    value: { tabs: { two: { line } }, steps: { lines } },
  });
  const shownBoxes = () =>
    page
      .locator('.sf-input')
      .evaluateAll((all: HTMLInputElement[]) =>
        all
          .filter((box) => box.checkVisibility())
          .map((box) =>
            box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight
              ? 'cut'
              : (box.value ?? box.textContent),
          ),
      );
  await page.emulateMedia({ media: 'print' });
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  expect(await shownBoxes()).toEqual(['', line, '', lines, '']);
  await page.evaluate(() => dispatchEvent(new Event('afterprint')));
  await page.emulateMedia({ media: 'screen' });
  expect([await shownBoxes(), await page.locator('.sf-printed').count()]).toEqual([['', ''], 0]);
});
