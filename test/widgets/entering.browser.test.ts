import * as sf from 'limone-forms';
import { fromJSONSchema } from 'limone-forms/json-schema';
import { describe, expect, it } from 'vitest';
import { userEvent } from 'vitest/browser';
import { buttonNamed, controlOf, fieldElement, settled } from '../support/forms.js';
import { fillAll, inputsOf, mountOne, relabel, valueOf } from './one-field.js';

describe('a year', () => {
  const short = { error: 'Write the year with four digits' };

  it.each([
    [sf.date(), []],
    [sf.dateTime(), ['10:00']],
    [sf.date({ widget: { type: 'textInput', attributes: { type: 'date' } } }), []],
  ])('of two digits is refused in a date control: %#', async (node, rest) => {
    const form = await mountOne(node);
    await fillAll(form, '0024-03-15', ...rest);
    expect([await valueOf(form), inputsOf(form)[0]!.value]).toEqual([short, '0024-03-15']);
    await fillAll(form, '2024-03-15');
    expect(`${await valueOf(form)}`).toMatch(/^2024-03-15/);
  });

  it('is meant if it was loaded, or if min allows it', async () => {
    const early = sf.date({ widget: { type: 'dateInput', attributes: { min: '0001-01-01' } } });
    for (const form of [await mountOne(sf.date(), { value: { x: '0079-08-24' } }), await mountOne(early)]) {
      await fillAll(form, '0079-10-24');
      expect(`${await valueOf(form)}`).toBe('0079-10-24');
    }
  });

  it('of the Thai calendar is converted in boxes, and refused in a date control', async () => {
    const parts = await mountOne(sf.date({ widget: 'dateParts' }));
    await relabel(parts, 'th');
    await fillAll(parts, '29', '2', '2567');
    expect(`${await valueOf(parts)}`).toBe('2024-02-29');
    const native = await mountOne(sf.date());
    await relabel(native, 'th');
    await fillAll(native, '2567-02-03');
    expect(await valueOf(native)).toEqual({ error: 'Write the year in the Gregorian calendar' });
  });

  it('is shown view-only in the Gregorian calendar', async () => {
    const form = await mountOne(sf.date(), { value: { x: '2024-02-03' }, readonly: true });
    await relabel(form, 'th');
    expect(fieldElement(form, 'x').textContent).toContain('2024');
  });
});

describe('a box for a number', () => {
  it.each([
    ['12\r\n345\r\n', true],
    ['12\t345', true],
    ['12345\r\n', false],
  ])('keeps the pasted cells %j apart', async (text, isSeveral) => {
    const form = await mountOne(sf.integer());
    const paste = Object.assign(new Event('paste', { cancelable: true }), { clipboardData: { getData: () => text } });
    controlOf(form, 'x').dispatchEvent(paste);
    expect(paste.defaultPrevented).toBe(isSeveral);
    if (isSeveral) expect(await valueOf(form)).toEqual({ error: 'Enter one number, not several cells' });
  });

  it.each([
    [sf.integer(), ''],
    [sf.money({ validator: sf.range({ max: 5 }) }), ''],
    [sf.float({ validator: sf.range(-90, 90) }), ''],
    [sf.integer({ validator: sf.range(0, 9) }), 'numeric'],
    [sf.decimal({ validator: sf.range('0.5') }), 'decimal'],
    [fromJSONSchema({ type: 'integer', minimum: 1 }), 'numeric'],
  ])('asks for a keyboard of digits only if it needs no minus: %#', async (node, inputMode) => {
    expect(controlOf(await mountOne(node), 'x')).toMatchObject({ inputMode, dir: 'ltr' });
  });
});

describe('a mask', () => {
  const node = sf.string({ widget: { type: 'textInput', mask: '999-999' } });
  const [undo, redo] = ['{Control>}z{/Control}', '{Control>}{Shift>}z{/Shift}{/Control}'];

  it('undoes and redoes each edit', async () => {
    const form = await mountOne(node);
    const control = controlOf(form, 'x');
    control.focus();
    const seen = [];
    for (const keys of ['123456x{Home}{Delete}', undo, undo, redo, `${undo}9${redo}`]) {
      await userEvent.keyboard(keys);
      seen.push(control.value);
    }
    expect(seen).toEqual(['234-56', '123-456', '123-45', '123-456', '123-459']);
    await userEvent.keyboard(`{Backspace}${undo}`);
    expect(await valueOf(form)).toBe('123-459');
  });

  it('never brings back the text of another value', async () => {
    const form = await mountOne(node);
    controlOf(form, 'x').focus();
    await userEvent.keyboard('1234');
    form.value = { x: '+47 55' };
    await settled(form);
    await userEvent.keyboard(`{End}{Backspace}${undo}${undo}`);
    expect(await valueOf(form)).toBe('+47 55');
  });
});

describe('a radio choice', () => {
  const widget = { type: 'radioChoice', values: ['a', 'b'] };

  it('is cleared by a button or by Delete, if it is optional', async () => {
    const form = await mountOne(sf.string({ widget, missing: null }), { value: { x: 'b' } });
    await userEvent.click(buttonNamed(form, 'Clear the choice'));
    expect(document.activeElement).toBe(inputsOf(form)[1]);
    expect([form.querySelector(':checked, .sf-clear'), await valueOf(form)]).toEqual([null, null]);
    await userEvent.click(inputsOf(form)[0]!);
    await userEvent.keyboard('{Delete}');
    expect(await valueOf(form)).toBeNull();
  });

  it.each([
    sf.string({ widget }),
    sf.string({ widget: { ...widget, attributes: { readonly: true } }, missing: null }),
    sf.string({ widget: { ...widget, values: ['a', ['', 'None']] }, missing: null }),
  ])('has no button if it is required, locked or has an empty choice: %#', async (node) => {
    expect((await mountOne(node, { value: { x: 'a' } })).querySelector('.sf-clear')).toBeNull();
  });
});
