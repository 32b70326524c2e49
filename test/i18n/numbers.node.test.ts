import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Message, message } from '../../src/i18n/message.js';
import { currencySymbol, readNumber, writeNumber } from '../../src/i18n/numbers.js';
import { fuzz } from '../support/fuzz.js';
import { anyLocale, LOCALES, textOf } from './typed-support.js';

const noNumber = (val: string) => message('"${val}" is not a number', { val });

describe('readNumber', () => {
  it.each([
    ['en', '1,234', '1234'],
    ['en', '1.234', '1.234'],
    ['de', '1,234', '1.234'],
    ['de', '1.234', '1234'],
    ['de-AT', '1.234', '1234'],
    ['de', '0.123', '0.123'],
    ['en', '1234,567', '1234.567'],
    ['en', '1 234,567', '1234.567'],
    ['de', '1,234.50', '1234.50'],
    ['en', '1.234.567', '1234567'],
    ['en-IN', '12,34,567.80', '1234567.80'],
    ['de-CH', '1’234’567.5', '1234567.5'],
    ['fr', '1\u2009234\u00a0567,5', '1234567.5'],
    ['ja', '－１，２３４．５０', '-1234.50'],
    ['ja', 'ー１。５', '-1.5'],
    ['ar-EG', '١٬٢٣٤٫٥', '1234.5'],
    ['ar-EG', '1,234', '1234'],
    ['en', '١٫٢٣٤', '1.234'],
    ['en', '۱۲۳', '123'],
    ['en', '𝟿𝟶', '90'],
    ['he', '\u200f\u200e–5\u2069', '-5'],
    ['en', '+ 5', '5'],
    ['en', '-.5', '-0.5'],
    ['en', '007', '7'],
    ['en', '1e3', '1e3'],
    ['de', '1,5E−7', '1.5E-7'],
    ['en', '1,234e3', '1234e3'],
    ['de', '1.234e3', '1.234e3'],
    ['en', '9,007,199,254,740,993.10', '9007199254740993.10'],
    ['not a tag', '1,234', '1234'],
  ])('%s: reads %s as %s', (locale, text, expected) => {
    expect(readNumber(text, locale)).toBe(expected);
  });

  const refused = `|-|.|4x7|1 2|1,2,3|2²|1½|①|Ⅻ|1..2|1,234,|1,234,56|1.234,567.8|1,234 567|1'5|12 34|1\t234|1\n234|--5|+-5|5-|1-2|5%|$5|(5)|0x10|1e|e3|1e3.5|NaN|Infinity|1_000|,123,456|0,123,456|〜5`;
  it.each(refused.split('|'))('refuses %j', (text) => {
    for (const locale of ['en', 'de', 'fr']) expect(readNumber(text, locale)).toEqual(noNumber(text));
  });

  it('asks when a mark could group or divide, and the locale uses it for neither', () => {
    expect(`${readNumber('1.234', 'fr')}`).toBe('"1.234" could mean 1234 or 1,234');
    expect(readNumber('1.234', 'fr', { integer: true })).toBe('1234');
  });

  it('refuses a fraction where a whole number is wanted, even one of zeros', () => {
    expect(`${readNumber('1.000', 'en', { integer: true })}`).toBe('"1.000" is not a whole number');
  });

  it.each(LOCALES)('reads what Intl writes in %s', (locale) => {
    for (const text of ['0.50', '-7.25', '1234.00', '-12345.67', '123456789.01']) {
      expect(readNumber(Number(text).toLocaleString(locale, { minimumFractionDigits: 2 }), locale)).toBe(text);
      for (const currency of ['USD', 'EUR', 'INR', 'BRL', 'CHF', 'SEK', 'PLN', 'EGP']) {
        for (const currencyDisplay of ['symbol', 'narrowSymbol', 'code'] as const) {
          const shown = Number(text).toLocaleString(locale, { style: 'currency', currency, currencyDisplay });
          expect(readNumber(shown, locale, { money: true, currency }), shown).toBe(text);
          expect(readNumber(shown, locale, { money: true }), shown).toBe(text);
        }
      }
    }
    for (const whole of [1234, 123456, -1234567]) {
      expect(readNumber(whole.toLocaleString(locale), locale)).toBe(`${whole}`);
    }
  });

  it('gives canonical text or a message, whatever the text', () => {
    const text = textOf("0 1 23 456 ٤ ５ . , ' ٫ ٬ - − + e $ € USD ( ) ² \u200f");
    const options = fc.record({
      integer: fc.boolean(),
      money: fc.boolean(),
      currency: fc.constantFrom('', 'USD', '?'),
    });
    const property = fc.property(text, anyLocale, options, (...input) => {
      const result = readNumber(...input);
      if (!(result instanceof Message)) expect(result).toMatch(/^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i);
    });
    fc.assert(property, fuzz(2000));
  });

  it('copes with text so long that a quadratic step would never end', () => {
    expect(readNumber(`1${',000'.repeat(250_000)}`, 'en')).toBe(`1${'000'.repeat(250_000)}`);
    for (const unit of ['1', '٩', ' ', '1,', '1 ', '-', '.', '(', 'e', '1e', '$', '\u0301\u0323', '1,-']) {
      expect(readNumber(`1${unit.repeat(3e5 / unit.length)}x1`, 'en', { money: true })).toBeInstanceOf(Message);
    }
  }, 60_000);
});

describe('money', () => {
  it.each([
    ['en', '-$5', '-5'],
    ['en', '$-5', '-5'],
    ['en', '$.50', '0.50'],
    ['en', '($1,234.50)', '-1234.50'],
    ['en', 'US$ 5', '5'],
    ['en', '5 eur', '5'],
    ['en-IN', 'Rs.500', '500'],
    ['de', '12,- €', '12'],
    ['en', '1.234,– €', '1234'],
    ['de', '12 Euro', '12'],
    ['da', '1.234,50 kr.', '1234.50'],
    ['ja', '1,234円', '1234'],
    ['ja', '￥１，２３４', '1234'],
  ])('%s: reads %s as %s', (locale, text, expected) => {
    expect(readNumber(text, locale, { money: true })).toBe(expected);
  });

  it.each(['5k', '$5M', '5 M$', '50¢', '$5€', '-$-5', '5 €-', '(-5)', 'USD.50', '5 XYZ', '$'])('refuses %s', (text) => {
    expect(readNumber(text, 'en', { money: true })).toEqual(noNumber(text));
  });

  it('refuses the sign of another currency', () => {
    const read = (text: string, currency: string) => `${readNumber(text, 'en', { money: true, currency })}`;
    expect(read('$5', 'EUR')).toBe('The amount must be in EUR, not $');
    expect(read('CA$5', 'USD')).toBe('The amount must be in USD, not CA$');
    expect(read('5 GBP', 'USD')).toBe('The amount must be in USD, not GBP');
    expect(read('$5', 'CAD')).toBe('5');
  });

  it('names the sign of a currency', () => {
    expect(currencySymbol('EUR', 'de')).toBe('€');
    expect(currencySymbol('CAD', 'not a tag')).toBe('CA$');
    expect(currencySymbol('points', 'en')).toBe('points');
  });
});

describe('writeNumber', () => {
  it("uses the locale's marks and digits, and groups on request", () => {
    expect(writeNumber('-1234.50', 'de')).toBe('-1234,50');
    expect(writeNumber('1234567.0', 'en-IN', { grouping: true })).toBe('12,34,567.0');
    expect(writeNumber('12.5', 'ar-EG')).toBe('١٢٫٥');
  });

  it.each(['', 'abc', '1,5', '007', '1.'])('leaves %j alone', (text) => {
    expect(writeNumber(text, 'de')).toBe(text);
  });

  it('is read back exactly', () => {
    const canonical = fc.stringMatching(/^-?(0|[1-9]\d{0,30})(\.\d{1,30})?(e[-+]?\d{1,3})?$/);
    const property = fc.property(canonical, anyLocale, fc.boolean(), (text, locale, grouping) => {
      expect(readNumber(writeNumber(text, locale, { grouping }), locale)).toBe(text);
    });
    fc.assert(property, fuzz(2000));
    for (const long of [999, 5000].map((length) => `${'9'.repeat(length)}.000`)) {
      expect(readNumber(writeNumber(long, 'de', { grouping: true }), 'de')).toBe(long);
    }
  });
});
