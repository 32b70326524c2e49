import fc from 'fast-check';
import { Form, TextInputWidget } from 'limone-forms/form';
import { mapping, string } from 'limone-forms/schema';
import { describe, expect, it } from 'vitest';
import { emptyMask, follows, parseMask } from '../../widgets/text-input/mask.js';
import { applyMask } from '../../widgets/text-input/apply-mask.js';
import { fuzz } from '../support/fuzz.js';

const paste = (mask: string, text: string): string | undefined =>
  applyMask({ text, caret: text.length }, '', parseMask(mask).tokens)?.text;

/** `|` is the caret. */
function edit(mask: string, before: string, after: string): string | undefined {
  const result = applyMask({ text: after.replace('|', ''), caret: after.indexOf('|') }, before, parseMask(mask).tokens);
  return result && `${result.text.slice(0, result.caret)}|${result.text.slice(result.caret)}`;
}

describe('a mask', () => {
  it.each([
    ['999-9999', '5551234', '555-1234'],
    ['999-9999', ' 555 1234 ', '555-1234'],
    ['999-9999', '５５５－１２３４', '555-1234'],
    ['999-9999', '\u202a555-1234\u202c', '555-1234'],
    ['999-999-9999', '(555) 123.4567', '555-123-4567'],
    ['(999)', '123', '(123)'],
    ['+1 (999) 999', '555123', '+1 (555) 123'],
    ['+1 (999) 999', '1-555-123', '+1 (555) 123'],
    ['+1 (999) 999', '155123', '+1 (155) 123'],
    ['+4\\9 999', '+49123', '+49 123'],
    ['aa-*9', 'Äßx1', 'Äß-x1'],
    ['99? x99', '1234', '12 x34'],
  ])('%s shapes %j', (mask, text, shaped) => expect(paste(mask, text)).toBe(shaped));

  it.each([
    ['999-9999', '55512345'],
    ['999-9999', '555x1234'],
    ['99.99', '1.234'],
    ['99/99/9999', '1/12/2024'],
    ['(999)', '-123'],
  ])('%s has no place for %j', (mask, text) => expect(paste(mask, text)).toBeUndefined());

  it.each([
    ['555', '5551|', '555-1|'],
    ['555', '555-|', '555-|'],
    ['555-1234', '|55-1234', '|551-234'],
    ['555-12', '59|55-12', '59|5-512'],
    ['555-12', '5559|-12', '555-9|12'],
    ['555-12', '555|12', '555|-12'],
    ['555-1234', '55|234', '55|2-34'],
  ])('keeps the caret when %j becomes %j', (before, after, shaped) =>
    expect(edit('999-9999', before, after)).toBe(shaped),
  );

  it('shows its empty places', () => {
    expect(emptyMask({ mask: '(99) a\\a?*' })).toBe('(__) _a_');
    expect(emptyMask({ mask: '9-9', maskPlaceholder: '#' })).toBe('#-#');
  });

  it('is enforced by a server, except on the stored value', () => {
    const schema = mapping({ x: string({ widget: new TextInputWidget({ mask: 'a-99?9' }) }) });
    const validate = (text: string) => new Form(schema, { appstruct: { x: 'old' } }).validate([['x', text]]).x;
    for (const text of ['b-12', 'b-123', 'old']) expect(validate(text)).toBe(text);
    for (const text of ['b-1', 'b12', 'b-1234', '1-12'])
      expect(() => validate(text)).toThrow('Write it in the form A-999');
  });

  const mask = fc.string({ unit: fc.constantFrom(...'99a*-( ).'), minLength: 1, maxLength: 12 });
  const text = fc.string({ unit: fc.constantFrom(...'0127bé-( ).𐐀'), maxLength: 12 });

  it('never loses, adds or reorders a letter or digit', () => {
    const written = (given: string): string => given.replace(/[-(). ]/g, '');
    const check = fc.property(mask, fc.array(fc.tuple(text, fc.nat(), fc.nat(2))), (pattern, edits) => {
      const { tokens } = parseMask(pattern);
      let before = '';
      for (const [inserted, place, removed] of edits) {
        const chars = [...before];
        const at = place % (chars.length + 1);
        const head = chars.slice(0, at).join('') + inserted;
        const typed = head + chars.slice(at + removed).join('');
        const result = applyMask({ text: typed, caret: head.length }, before, tokens);
        if (!result) continue;
        expect(written(result.text)).toBe(written(typed));
        expect(written(result.text.slice(0, result.caret))).toBe(written(head));
        expect(follows(result.text, tokens)).toBe(true);
        expect(paste(pattern, result.text)).toBe(result.text);
        before = result.text;
      }
    });
    fc.assert(check, fuzz(500));
  });

  it('gives text that follows it or nothing, for any mask and text', () => {
    const any = fc.oneof(text, fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom(...'9a*?\\1x+ ') }));
    const check = fc.property(any, any, (pattern, given) =>
      follows(paste(pattern, given) ?? '', parseMask(pattern).tokens),
    );
    fc.assert(check, fuzz(500));
  });
});
