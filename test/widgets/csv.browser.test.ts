import * as sf from 'limone-forms';
import { describe, expect, it } from 'vitest';
import { buttonNamed, controlOf, posted, setText, shownErrors } from '../support/forms.js';
import { inputsOf, mountOne, relabel, valueOf } from './one-field.js';

const members = { rank: sf.integer({ validator: sf.range(1, 9) }), name: sf.string(), price: sf.decimal() };
const table = sf.sequence(sf.tuple(members), { widget: 'textAreaCsv' });

function holding(...parts: BlobPart[]): DataTransfer {
  const transfer = new DataTransfer();
  for (const part of parts) transfer.items.add(new File([part], 'a.csv'));
  return transfer;
}

async function drop(element: sf.SchemaFormElement, ...parts: BlobPart[]): Promise<void> {
  const event = new DragEvent('drop', { bubbles: true, cancelable: true, dataTransfer: holding(...parts) });
  expect(controlOf(element, 'x').dispatchEvent(event)).toBe(false);
  await element.updateComplete;
}

describe('a CSV text area', () => {
  it('keeps the text, says what it made of it, and posts canonical CSV', async () => {
    const element = await mountOne(table);
    const control = controlOf(element, 'x');
    expect(control).toHaveAccessibleDescription('Columns: Rank, Name, Price');
    const text = 'Prices\nprice;name;note;rank\n2,50;a, b;x;1';
    await setText(element, 'x', text);
    expect(control.value).toBe(text);
    expect(control).toHaveAccessibleDescription(
      'Rows: 1 · Lines skipped as title or header: 1, 2 · Columns left out: note',
    );
    expect(posted(element)).toEqual([['x', '1,"a, b",2.50']]);
  });

  it.each([
    ['textAreaCsv', sf.sequence(sf.tuple(members)), [[1, 'a;b', '2.5']]],
    ['textInputCsv', sf.tuple(members), [1, 'a;b', '2.5']],
  ])("posts with the server's delimiter in %s, and shows the language's", async (type, node, value) => {
    const element = await mountOne(Object.assign(node, { widget: { type, delimiter: '|' }, default: value }));
    expect([controlOf(element, 'x').value, posted(element)]).toEqual(['1,"a;b",2.5', [['x', '1|a;b|2.5']]]);
    await setText(element, 'x', '2,"c|d",3');
    expect(posted(element)).toEqual([['x', '2|"c|d"|3']]);
  });

  it("gives a validator's message the line that the person sees", async () => {
    const element = await mountOne(table);
    await setText(element, 'x', 'Prices\n\nRank,Name,Price\n1,"a\nb",2\n\n10,,3');
    expect(await valueOf(element)).toEqual({
      error: 'Line 7: Rank: 10 is greater than maximum value 9; Line 7: Name: Required',
    });
    await setText(element, 'x', 'x,a,2\n\n1,b');
    expect(await valueOf(element)).toEqual({
      error: 'Line 1: Rank: "x" is not a number; Line 3: Wrong number of columns (expected 3, found 2)',
    });
  });

  it("shows stored rows in the language's form, and keeps their meaning when it changes", async () => {
    const x = [[1, ' a;b ', '2.125']];
    const element = await mountOne(table, { lang: 'de', value: { x } });
    const control = controlOf(element, 'x');
    expect(control.value).toBe('1;" a;b ";2,125');
    await setText(element, 'x', `${control.value}\n2;c;1.000`);
    await relabel(element, 'en');
    expect(control.value).toBe('1," a;b ",2.125\n2,c,1000');
    expect(await valueOf(element)).toEqual([...x, [2, 'c', '1000']]);
  });

  it('reads a dropped file, and can put back the text that it replaced', async () => {
    const element = await mountOne(table);
    await setText(element, 'x', '2,mine,3');
    await drop(
      element,
      Uint8Array.from('1;Zoë;2,50\r\n', (char) => char.charCodeAt(0)),
    );
    expect(await valueOf(element)).toEqual([[1, 'Zoë', '2.50']]);
    expect(controlOf(element, 'x')).toHaveAccessibleDescription(/Read as windows-1252/);
    buttonNamed(element, 'Undo').click();
    expect(await valueOf(element)).toEqual([[2, 'mine', '3']]);
  });

  it('reads a chosen file, shows its errors at once, and does not post it', async () => {
    const element = await mountOne(table);
    const [input] = inputsOf(element);
    input!.files = holding(Uint16Array.from('\ufeff1\tZoë\tx', (char) => char.charCodeAt(0))).files;
    input!.dispatchEvent(new Event('change', { bubbles: true }));
    await expect.poll(() => shownErrors(element)).toEqual({ x: 'Line 1: Price: "x" is not a number' });
    expect(posted(element)).toEqual([['x', '1\tZoë\tx']]);
  });

  it('keeps its text when a file is refused', async () => {
    const element = await mountOne(table, { value: { x: [[1, 'a', '2']] } });
    await drop(element, 'PK\x03\x04');
    expect(shownErrors(element).x).toMatch(/^a.csv is not a CSV file/);
    await drop(element, '1,b,2', '1,c,2');
    expect(shownErrors(element).x).toBe('Choose one file only');
    expect(await valueOf(element)).toEqual([[1, 'a', '2']]);
  });

  it('takes no file while it is locked', async () => {
    const widget = { type: 'textAreaCsv', attributes: { readonly: true } };
    const element = await mountOne(sf.sequence(sf.string(), { widget }), { value: { x: ['a'] } });
    await drop(element, 'b');
    expect(await valueOf(element)).toEqual(['a']);
  });
});

describe('a CSV text input', () => {
  it('reads a row by language, and names the column of an error', async () => {
    const element = await mountOne(sf.mapping(members, { widget: 'textInputCsv' }));
    await setText(element, 'x', '1\tAda\t2,50');
    expect(await valueOf(element)).toEqual({ rank: 1, name: 'Ada', price: '2.50' });
    expect(posted(element)).toEqual([['x', '1,Ada,2.50']]);
    await setText(element, 'x', '1,,2');
    expect(await valueOf(element)).toEqual({ error: 'Name: Required' });
  });

  it('keeps the cells of a pasted column apart', async () => {
    const element = await mountOne(sf.sequence(sf.integer(), { widget: 'textInputCsv' }));
    const clipboardData = { getData: () => '1\r\n234\r\n' };
    controlOf(element, 'x').dispatchEvent(Object.assign(new Event('paste', { bubbles: true }), { clipboardData }));
    expect(await valueOf(element)).toEqual([1, 234]);
  });
});
