// A file does not say whether its dates have the day or the month first. The form's language decides, and says so.
import { dateWords } from '../../src/i18n/dates/date-words.js';
import { couldBeSwapped, readDate, spellDate, writeDate } from '../../src/i18n/dates/date.js';
import { plainText } from '../../src/i18n/locale.js';
import { type Message, message } from '../../src/i18n/message.js';

const YEAR_LAST = /(?<![\d./-])(\d\d?)([./-]) ?(\d\d?)\2 ?(\d{4})(?!\d)/;
const EXAMPLE = '2024-12-31';

interface NumericDate {
  text: string;
  mark: string;
  /** The same date with its first two numbers exchanged. */
  swapped: string;
  /** Whether it is a date only in the language's order, only in the other, or a different one in each. */
  fits: 'own' | 'other' | 'both';
}

/** The all-number date in a cell, if its order matters and the language has one. */
function numericDate(cell: string, locale: string): NumericDate | undefined {
  const [text, first = '', mark = '', second = '', year] = YEAR_LAST.exec(plainText(cell)) ?? [];
  if (!text || +first === +second) return undefined;
  const { order } = dateWords(locale);
  if (order !== 'dmy' && order !== 'mdy') return undefined;
  const [day, month] = order === 'dmy' ? [+first, +second] : [+second, +first];
  if (day > 12 && month > 12) return undefined;
  const swapped = [second, first, year].join(mark);
  if (month > 12) return { text, mark, swapped, fits: 'other' };
  return { text, mark, swapped, fits: day > 12 ? 'own' : 'both' };
}

/** Whether one of a table's dates can only be in the language's order. */
export function confirmsOrder(cells: readonly string[], locale: string): boolean {
  return cells.some((cell) => numericDate(cell, locale)?.fits === 'own');
}

/** Why a cell's date cannot be taken in the language's order. */
export function orderFault(cell: string, locale: string, isConfirmed = false): Message | undefined {
  const date = numericDate(cell, locale);
  if (!date) return undefined;
  const { text, mark, swapped, fits } = date;
  if (fits === 'other' && typeof readDate(swapped, locale) === 'string') {
    return message('"${val}" has day and month in the other order. Write all dates like ${example}', {
      val: text,
      example: writeDate(EXAMPLE, locale),
    });
  }
  // Those who write dates with dots put the day first.
  const isForeign = mark === '.' && dateWords(locale).order === 'mdy' && !writeDate(EXAMPLE, locale).includes('.');
  if (fits !== 'both' || !isForeign || isConfirmed) return undefined;
  const [own, other] = [readDate(text, locale), readDate(swapped, locale)];
  return typeof own === 'string' && typeof other === 'string' ? couldBeSwapped(text, other, own, locale) : undefined;
}

/** The first date that could be read in two ways. */
export function firstOpenDate(cells: readonly string[], locale: string): string | undefined {
  const open = cells.find((cell) => numericDate(cell, locale)?.fits === 'both');
  return open && numericDate(open, locale)!.text;
}

/** Says how such a date is read. */
export function orderNote(val: string, locale: string): Message | undefined {
  const iso = readDate(val, locale);
  if (typeof iso !== 'string') return undefined;
  const values = { val, date: spellDate(iso, locale) };
  return dateWords(locale).order === 'dmy'
    ? message('Dates are read with the day first: ${val} is ${date}', values)
    : message('Dates are read with the month first: ${val} is ${date}', values);
}
