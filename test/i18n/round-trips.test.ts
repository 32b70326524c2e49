import { expect, it } from 'vitest';
import { readDate, readDateTime, readTime, writeDate, writeDateTime, writeTime } from '../../src/i18n/dates.js';
import { decodeText } from '../../src/i18n/decode.js';
import { readNumber, writeNumber } from '../../src/i18n/numbers.js';

// Each engine has its own locale data, so this runs in all of them.
const LOCALES = 'en en-US en-GB en-IN de de-CH fr es pt-BR it nl pl ru ja zh-CN ko ar ar-EG fa he hi th vi'.split(' ');

it.each(LOCALES)('reads back what it and Intl write in %s', (locale) => {
  expect(readNumber(writeNumber('-1234567.50', locale, { grouping: true }), locale)).toBe('-1234567.50');
  const price = (-12345.67).toLocaleString(locale, { style: 'currency', currency: 'EUR' });
  expect(readNumber(price, locale, { money: true, currency: 'EUR' })).toBe('-12345.67');

  const iso = '2024-02-03T14:30:05.25+01:00';
  expect(writeDate('2024-02-03', locale)).not.toBe('2024-02-03');
  expect(readDate(writeDate('2024-02-03', locale), locale)).toBe('2024-02-03');
  expect(readTime(writeTime('00:05:00', locale), locale)).toBe('00:05:00');
  expect(readDateTime(writeDateTime(iso, locale), locale)).toBe(iso);
  for (const dateStyle of ['full', 'medium'] as const) {
    const text = new Date('2024-02-03T14:30Z').toLocaleString(locale, {
      dateStyle,
      timeStyle: 'short',
      timeZone: 'UTC',
    });
    expect(readDateTime(text, locale), text).toBe('2024-02-03T14:30:00');
  }
});

it('knows that plain English has no order of day and month', () => {
  expect(`${readDate('3/2/2024', 'en')}`).toContain('could be swapped');
  expect(readDate('3/2/2024', 'en-US')).toBe('2024-03-02');
  expect(readDate('3/2/2024', 'en-GB')).toBe('2024-02-03');
});

it('decodes code pages', () => {
  expect(decodeText(Uint8Array.of(0x35, 0x80)).text).toBe('5€');
  expect(decodeText(Uint8Array.of(0x8e, 0x52, 0x93, 0x63), { locale: 'ja' }).text).toBe('山田');
});
