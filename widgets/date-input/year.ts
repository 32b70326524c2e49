import type { Field } from '../../src/form/tree/field.js';
import { isOwnYear, notGregorian } from '../../src/i18n/dates/own-calendar.js';
import { type Message, message } from '../../src/i18n/message.js';
import { toISO } from './widget.js';

const yearOf = (iso: unknown): number => Number(/^\d{4}(?=-)/.exec(`${iso}`)?.[0]);

/**
 * Why the year in a browser's date control is not the one that was meant: the control takes `24` for the year 24, and
 * a Thai's 2567 for a Gregorian year. The year that was loaded is meant, and so is an early one that `min` allows.
 */
export function yearFault(field: Field, iso: string): Message | undefined {
  const year = yearOf(iso);
  if (!year || year === yearOf(toISO(field, field.initial))) return undefined;
  if (isOwnYear(year, field.form.locale)) return notGregorian();
  const isShort = year < 100 && !(yearOf(field.widget.options.attributes?.min) <= year);
  return isShort ? message('Write the year with four digits') : undefined;
}
