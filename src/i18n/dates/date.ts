import { cached } from '../locale.js';
import { message, type Message } from '../message.js';
import { formatter, gregorianDay, isoDate, type Ymd } from './calendar.js';
import { dateWords } from './date-words.js';
import { isOwnYear, notGregorian, ownCalendar } from './own-calendar.js';
import { fold, type Reading, readingsOf, tidy } from './words.js';

const ISO_DATE = /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)$/;
const BASIC_ISO_DATE = /^(\d{4})(\d\d)(\d\d)$/;
/** 元 is an era's first year. */
const ERA_YEAR = /^(\p{Lo}+?) ?(0?[1-9]\d{0,2}|元)(?=年)/u;
const ORDINAL_ENDING = /(?<=\d)(?:st|nd|rd|th|er|:?e|:a|-?го|\.?[º°ª])(?!\p{L})/gu;

const isoDay = (match: RegExpExecArray | null): number | undefined =>
  match ? gregorianDay(match.slice(1).map(Number) as Ymd) : undefined;

const isComplete = ({ month, numbers }: Reading): boolean => numbers.length === (month ? 2 : 3);

/** The dates that a complete reading can stand for, whether or not they exist. */
function arrangements({ month, numbers }: Reading, order: string): Ymd[] {
  const yearAt = numbers.findIndex((number) => number.length === 4);
  const year = Number(numbers[yearAt]);
  const rest = numbers.filter((_, at) => at !== yearAt);
  if (!year || rest.some((number) => number.length > 2)) return [];
  const [first, second] = rest.map(Number) as [number, number];
  if (month) return [[year, month, first]];
  const monthFirst: Ymd = [year, first, second];
  const dayFirst: Ymd = [year, second, first];
  if (yearAt === 0) return [order === 'ydm' ? dayFirst : monthFirst];
  if (yearAt === 1) return [];
  return order === 'dmy' ? [dayFirst] : order === 'mdy' ? [monthFirst] : [dayFirst, monthFirst];
}

/** A date in the shape of ISO 8601. People write their own years in it too, but never with a sign and six digits. */
function findISODate(match: RegExpExecArray, locale: string): string | Message | undefined {
  const fields = match.slice(1).map(Number) as Ymd;
  const isOwn = match[1]!.length === 4 && isOwnYear(fields[0], locale);
  if (isOwn && !ownCalendar(locale)!.isRead) return notGregorian();
  const day = isOwn ? dateWords(locale).calendars[1]!.calendar.dayOf(fields) : gregorianDay(fields);
  return day === undefined ? undefined : isoDate(day);
}

/** `readDate` for tidy text, with `undefined` where there is nothing to say but that it is no date. */
export function findDate(text: string, locale: string): string | Message | undefined {
  const iso = ISO_DATE.exec(text) ?? BASIC_ISO_DATE.exec(text);
  if (iso) return findISODate(iso, locale);
  if (text.startsWith('-')) return undefined;

  const { order, calendars, eras } = dateWords(locale);
  const folded = fold(text)
    .replace(ORDINAL_ENDING, ' ')
    .replace(ERA_YEAR, (whole, era: string, year: string) =>
      eras.has(era) ? `${eras.get(era)! + (Number(year) || 1)}` : whole,
    );
  const days = new Set<number>();
  let fault: Message | undefined;
  for (const { calendar, thisYear, lexicon } of calendars) {
    const readings = readingsOf(folded, lexicon).filter(isComplete);
    const named = readings.filter((reading) => reading.month);
    for (const reading of named.length ? named : readings) {
      if (reading.numbers.every((number) => number.length <= 2)) fault = message('Write the year with four digits');
      for (const fields of arrangements(reading, order)) {
        if (calendars.length === 1 && isOwnYear(fields[0], locale)) return notGregorian();
        // The year tells the calendar: 2567 is a Buddhist year in Thai, and 2024 a Gregorian one.
        const distance = Math.abs(fields[0] - thisYear);
        if (calendars.some((other) => Math.abs(fields[0] - other.thisYear) < distance)) continue;
        const day = calendar.dayOf(fields);
        if (day === undefined) continue;
        if (reading.weekday === undefined || reading.weekday === new Date(day).getUTCDay()) days.add(day);
        else fault = message('The weekday does not match the date');
      }
    }
  }

  const [first, second] = days;
  if (first === undefined) return fault;
  if (second === undefined) return isoDate(first);
  const swap = couldBeSwapped(text, isoDate(first), isoDate(second), locale);
  return new Date(first).getUTCDate() === new Date(second).getUTCDate()
    ? message('"${val}" could mean ${first} or ${second}', swap.values)
    : swap;
}

/** An ISO date with its month in words. */
export const spellDate = (iso: string, locale: string): string => spelled(locale).format(new Date(iso));

/** Offers the two ISO dates that a text can mean. */
export function couldBeSwapped(val: string, one: string, other: string, locale: string): Message {
  const [first, second] = [one, other].map((iso) => spellDate(iso, locale));
  return message('Day and month could be swapped in "${val}". Write ${first} or ${second}', { val, first, second });
}

const spelled = /* @__PURE__ */ cached((locale) =>
  formatter(locale, { year: 'numeric', month: 'long', day: 'numeric' }),
);

const shown = /* @__PURE__ */ cached((locale) =>
  dateWords(locale).order
    ? formatter(locale, { year: 'numeric', month: '2-digit', day: '2-digit' })
    : formatter(locale, { year: 'numeric', month: 'short', day: 'numeric' }),
);

/** Reads a date as people write it. Gives ISO text (`2024-02-03`), or why not. */
export function readDate(text: string, locale: string): string | Message {
  return findDate(tidy(text), locale) ?? message('Invalid date');
}

/** ISO text with its year in the long form, `+002567`, where the locale would take it for one of its own calendar. */
export function markGregorian(iso: string, locale: string): string {
  return iso.replace(/^\d{4}(?=-)/, (year) => (isOwnYear(+year, locale) ? `+00${year}` : year));
}

/** Shows an ISO date in the locale's form, if `readDate` reads that back. Other text is left alone. */
export function writeDate(iso: string, locale: string): string {
  const day = isoDay(ISO_DATE.exec(iso));
  if (day === undefined) return iso;
  const text = shown(locale).format(day).replace(/\s/g, ' ');
  return readDate(text, locale) === iso ? text : markGregorian(iso, locale);
}
