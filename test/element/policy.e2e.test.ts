import { expect, it } from 'vitest';
import { axeFindings, openPage, serve, standaloneFolder } from '../support/e2e.js';

const MARKUP = '<img src=x onerror=alert(1)><b style="color:red">';
const csp = "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html dompurify";

const text = (widget: string, more = {}) => ({ type: 'string', default: MARKUP, widget: { type: widget, ...more } });
const pair = ['a', 'b'].map((name) => ({ name, type: 'string', title: MARKUP }));
const rows = (widget: object) => ({ type: 'sequence', widget, children: [{ type: 'mapping', children: pair }] });
const values = [['v', MARKUP]];

const fields = [
  ...['textInput', 'textArea', 'password', 'checkedInput', 'checkedPassword', 'hidden'].map((name) => text(name)),
  ...['select', 'radioChoice', 'combobox'].map((name) => text(name, { values })),
  text('autocompleteInput', { values: [MARKUP] }),
  text('textInput', { mask: '99-aa', attributes: { style: 'max-width: 9em' } }),
  { type: 'string', widget: 'richText', default: '<p style="color:red">Rich</p>' },
  { type: 'set', widget: { type: 'checkboxChoice', values } },
  ...['boolean', 'money', 'date', 'time', 'dateTime', 'fileData'].map((type) => ({ type })),
  ...['dateParts', 'textInput'].map((widget) => ({ type: 'date', widget })),
  ...['accordion', 'columns', 'tabs'].map((widget) => ({ type: 'mapping', widget, children: pair })),
  { type: 'tuple', widget: 'textInputCsv', children: pair },
  rows({ type: 'textAreaCsv' }),
  ...['sequence', 'table'].map((type) => rows({ type, minLen: 2, orderable: true })),
];

const children = fields.map((field, pos) => ({
  name: `f${pos}`,
  title: MARKUP,
  description: MARKUP,
  missingMsg: MARKUP,
  ...field,
}));

async function open(attributes = '', options = {}) {
  const files = {
    'index.html': `<!doctype html><html lang="de"><title>Form</title><script type="module" src="limone-forms.js"></script>
      <main><schema-form src="form.json" ${attributes}></schema-form></main>`,
    'form.json': JSON.stringify({ type: 'mapping', children }),
  };
  const opened = await openPage(await serve({ folder: standaloneFolder, files, csp }), options);
  await opened.page.waitForSelector('form');
  await opened.page.evaluate(() => document.querySelector('schema-form')!.updateComplete);
  return opened;
}

it.each(['', 'readonly'])('shows markup as text in every widget, under a strict policy (%s)', async (attributes) => {
  const { page, errors } = await open(attributes);
  if (!attributes) {
    await page.getByRole('button', { name: 'Absenden' }).click();
    await page.waitForSelector('.sf-summary');
  }
  expect(await page.locator('form > .sf-body > .sf-field > * > .sf-fields > .sf-field:not(:empty)').count()).toBe(
    fields.length,
  );
  expect(await page.innerText('form')).toContain(MARKUP);
  expect(await page.locator('form img, form b').count()).toBe(0);
  expect(errors).toEqual([]);
});

it('keeps controls, focus and errors visible in forced colours', async () => {
  const { page } = await open('', { forcedColors: 'active' });
  await page.getByRole('button', { name: 'Absenden' }).click();
  await page.locator('.sf-summary a').first().press('Enter');
  await expect.poll(() => page.evaluate(() => document.activeElement!.localName)).toBe('input');
  const looks = await page.evaluate(() => ({
    outline: getComputedStyle(document.activeElement!).outlineStyle,
    unframed: [...document.querySelectorAll('.sf-input, .sf-button, .sf-summary')].filter(
      (element) => getComputedStyle(element).borderTopStyle === 'none',
    ).length,
  }));
  expect(looks).toEqual({ outline: 'solid', unframed: 0 });
  expect(await axeFindings(page)).toEqual([]);
});
