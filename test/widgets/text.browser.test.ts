import * as sf from 'limone-forms';
import { describe, expect, it } from 'vitest';
import { userEvent } from 'vitest/browser';
import { controlOf, fieldElement, mount, posted, setText, settled, shownErrors, submit } from '../support/forms.js';
import { fillAll, mountOne, relabel, valueOf } from './one-field.js';

const masked = (mask: string) => ({ widget: { type: 'textInput', mask } });

describe('a text box', () => {
  it('shows just what was typed, with the caret where it was', async () => {
    const element = await mountOne(sf.float());
    const control = controlOf(element, 'x');
    const seen: string[] = [];
    control.addEventListener('keyup', () => seen.push(`${control.value} ${control.selectionStart}`));
    control.focus();
    await userEvent.keyboard('1.05{Home}0');
    expect(seen).toEqual(['1 1', '1. 2', '1.0 3', '1.05 4', '1.05 0', '01.05 1']);
    expect(await valueOf(element)).toBe(1.05);
  });

  it('keeps 4x7, with an error', async () => {
    const element = await mountOne(sf.integer());
    const control = controlOf(element, 'x');
    control.focus();
    await userEvent.keyboard('4x7{Tab}');
    await expect.poll(() => shownErrors(element)).toEqual({ x: '"4x7" is not a number' });
    expect(control.value).toBe('4x7');
  });

  it('tells blank, zero and null apart', async () => {
    const schema = sf.mapping({ n: sf.float({ missing: sf.drop }), a: sf.string({ missing: null }) });
    const element = await mount(schema, { value: { a: null } });
    expect(controlOf(element, 'a').value).toBe('');
    expect((await submit(element))!.appstruct).toEqual({ a: null });
    await setText(element, 'n', '0');
    expect((await submit(element))!.appstruct).toEqual({ n: 0, a: null });
  });

  it.each([
    ['textInput', true, 'a'],
    ['textInput', false, ' a '],
    ['textArea', true, 'a'],
    ['textArea', false, ' a '],
  ])('%s with strip %s gives %j', async (type, strip, value) => {
    const element = await mountOne(sf.string({ widget: { type, strip } }));
    await setText(element, 'x', ' a ');
    expect(await valueOf(element)).toBe(value);
    expect(controlOf(element, 'x').value).toBe(' a ');
  });

  it.each([
    ['text', sf.string(), 'にほん', 'にほん'],
    ['a number', sf.integer(), '１２３', '１２３'],
    ['a mask', sf.string(masked('99-9')), '１２３', '12-3'],
    ['CSV', sf.sequence(sf.integer(), { widget: 'textAreaCsv' }), '１２', '１２'],
  ])('writes nothing back while %s is composed', async (_, node, composed, confirmed) => {
    const element = await mountOne(node, { lang: 'ja' });
    const control = controlOf(element, 'x');
    const native = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(control), 'value')!;
    const writes: string[] = [];
    const set = (text: string): void => (writes.push(text), native.set!.call(control, text));
    Object.defineProperty(control, 'value', { get: native.get, set });
    control.dispatchEvent(new CompositionEvent('compositionstart', { bubbles: true }));
    for (let end = 1; end <= composed.length; end++) {
      control.setRangeText(composed.slice(0, end), 0, end, 'end');
      control.dispatchEvent(
        new InputEvent('input', { bubbles: true, isComposing: true, inputType: 'insertCompositionText' }),
      );
      await settled(element);
    }
    expect(writes).toEqual([]);
    control.dispatchEvent(new CompositionEvent('compositionend', { bubbles: true }));
    await settled(element);
    expect(control.value).toBe(confirmed);
    expect(await submit(element)).toBeDefined();
  });

  it.each([
    [sf.decimal(), '1.234,5', '1234.5', '1234.5'],
    [sf.money(), '1.234', '1,234', '1234'],
    [sf.date({ widget: 'textInput' }), '3.2.2024', '02/03/2024', '2024-02-03'],
    [sf.string(), '1,5', '1,5', '1,5'],
  ])('keeps the meaning of its input when the language changes (%#)', async (node, typed, shown, wire) => {
    const element = await mountOne(node, { lang: 'de' });
    await setText(element, 'x', typed);
    await relabel(element, 'en-US');
    expect(controlOf(element, 'x').value).toBe(shown);
    expect(posted(element)).toEqual([['x', wire]]);
  });

  it('does not read refused text again under another language', async () => {
    const element = await mountOne(sf.integer(), { lang: 'de' });
    await setText(element, 'x', '1,234');
    await relabel(element, 'en');
    expect(controlOf(element, 'x').value).toBe('1,234');
    expect(await submit(element)).toBeUndefined();
  });
});

describe('a mask', () => {
  it('shapes keys, refuses one that has no place, and lets both delete keys past its own characters', async () => {
    const element = await mountOne(
      sf.string({ widget: { type: 'textInput', mask: '(99) 9-a', maskPlaceholder: '#' } }),
    );
    const control = controlOf(element, 'x');
    expect(control.placeholder).toBe('(##) #-#');
    control.focus();
    await userEvent.keyboard('1x23b4');
    expect(await valueOf(element)).toBe('(12) 3-b');
    expect(element.querySelector('[data-sf-live]')!.textContent).toBe('Write it in the form (99) 9-A');
    await userEvent.keyboard('{Backspace}{Backspace}{Home}{Delete}{Delete}');
    expect(control.value).toBe('(23');
    await userEvent.keyboard('{End}{Backspace}{Backspace}{Backspace}');
    expect(control.value).toBe('');
  });

  it('leaves pasted text that does not fit, with an error', async () => {
    const element = await mountOne(sf.string(masked('999-9999')));
    await userEvent.fill(controlOf(element, 'x'), '555 1234');
    expect(await valueOf(element)).toBe('555-1234');
    await setText(element, 'x', '555-1234 ext. 5');
    expect(await valueOf(element)).toEqual({ error: 'Write it in the form 999-9999' });
    expect(controlOf(element, 'x').value).toBe('555-1234 ext. 5');
  });

  it('keeps a stored value that does not fit', async () => {
    const element = await mountOne(sf.string(masked('999-9999')), { value: { x: '+47 5551234' } });
    expect(controlOf(element, 'x').value).toBe('+47 5551234');
    expect(await valueOf(element)).toBe('+47 5551234');
  });

  it('works on a date, which is posted as ISO text', async () => {
    const element = await mountOne(sf.date(masked('99.99.9999')), { lang: 'de' });
    await setText(element, 'x', '03022024');
    expect(controlOf(element, 'x').value).toBe('03.02.2024');
    expect(posted(element)).toEqual([['x', '2024-02-03']]);
  });
});

describe('money', () => {
  it.each([
    ['en', 250, '250.00', '250.00'],
    ['en', 2.5, '2.50', '2.50'],
    ['de', '1234.5', '1.234,50', '1234.50'],
  ])('in %s shows %j as %s, and submits it untouched', async (lang, x, shown, value) => {
    const element = await mountOne(sf.money(), { lang, value: { x } });
    expect(controlOf(element, 'x').value).toBe(shown);
    expect(await valueOf(element)).toBe(value);
  });

  it("shows its currency's sign and refuses another", async () => {
    const element = await mountOne(sf.money({ widget: { type: 'moneyInput', currency: 'EUR' } }));
    expect(controlOf(element, 'x')).toHaveAccessibleDescription('€');
    await setText(element, 'x', '€4,56');
    expect(await valueOf(element)).toBe('4.56');
    await setText(element, 'x', '$4.56');
    expect(await valueOf(element)).toEqual({ error: 'The amount must be in EUR, not $' });
  });
});

describe.each(['password', 'checkedPassword'])('%s', (type) => {
  const texts = (element: Element): string[] =>
    [...element.querySelectorAll<HTMLInputElement>('[type=password]')].map(({ value }) => value);

  it.each([
    [false, ''],
    [true, ' pw '],
  ])('with redisplay %s shows %j when loaded or refused', async (redisplay, shown) => {
    const node = sf.string({ widget: { type, redisplay }, validator: sf.length({ min: 8 }) });
    const element = await mountOne(node, { value: { x: ' pw ' } });
    expect(new Set(texts(element))).toEqual(new Set([shown]));
    await fillAll(element, ' pw ', ' pw ');
    const server = new sf.Form(sf.mapping({ x: node }));
    expect(() => server.validate(posted(element))).toThrow(sf.ValidationFailure);
    element.form = server as sf.Form;
    await settled(element);
    expect(new Set(texts(element))).toEqual(new Set([shown]));
  });

  it('is not trimmed, and is in no message', async () => {
    const element = await mountOne(sf.string({ widget: type, validator: sf.oneOf([' a ']) }));
    await fillAll(element, ' a ', ' a ');
    expect(await valueOf(element)).toBe(' a ');
    await fillAll(element, 'hunter2', 'hunter2');
    expect(await valueOf(element)).toEqual({ error: expect.stringContaining('•••') });
    expect(element.textContent).not.toContain('hunter2');
  });
});

describe('checked boxes', () => {
  it.each([
    [{ type: 'checkedInput' }, 'Fields did not match'],
    [{ type: 'checkedPassword' }, 'Password did not match confirm'],
    [{ type: 'checkedInput', mismatchMessage: 'No match' }, 'No match'],
  ])('%j must agree', async (widget, error) => {
    const element = await mountOne(sf.string({ widget }));
    await fillAll(element, 'abc', 'abd');
    expect(await valueOf(element)).toEqual({ error });
    element.cstruct = element.form.cstruct;
    expect(await submit(element)).toBeUndefined();
  });

  it('are labelled, and wait until both are left', async () => {
    const element = await mountOne(sf.string({ title: 'Email', widget: 'checkedInput' }));
    const [first, second] = fieldElement(element, 'x').querySelectorAll('input');
    expect(second).toHaveAccessibleName('Confirm Email');
    first!.focus();
    await userEvent.keyboard('a{Tab}b');
    await settled(element);
    expect(shownErrors(element)).toEqual({});
    await userEvent.tab();
    await expect.poll(() => shownErrors(element)).toEqual({ x: 'Fields did not match' });
  });

  it('read numbers by language, and take a mask', async () => {
    const amount = await mountOne(sf.decimal({ widget: 'checkedInput' }), { lang: 'de' });
    await fillAll(amount, '1.234,5', '1234,5');
    expect(await valueOf(amount)).toBe('1234.5');
    const code = await mountOne(sf.string({ widget: { type: 'checkedInput', mask: '9-9' } }));
    await fillAll(code, '12', '1 2');
    expect(await valueOf(code)).toBe('1-2');
  });
});
