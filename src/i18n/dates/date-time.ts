import { message, type Message } from '../message.js';
import { findDate, markGregorian, writeDate } from './date.js';
import { findTime, writeTime } from './time.js';
import { tidy } from './words.js';

const ISO_DATE_TIME = /^([+-]?\d{4,6}-\d\d-\d\d)T(\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?)([Z+[-].*)?$/;
const ZONE =
  /(?:(?:(?<!\p{L})(?:UTC|GMT))?([+-])([01]?\d|2[0-3])(?::?([0-5]\d)(:[0-5]\d)?)?|(?<!\p{L})(Z|UTC|GMT))?(\[[\w!+:/-]+\])?$/iu;
/** Where a date may end and a time begin, or the reverse: not within a number, a word, `14:30` or `3.2.2024`. */
const SEAM = /(?<=[ ,])|(?<=\d)(?=[\p{L},])|(?<=[\p{Lo})])(?=[\p{Lo}\d])|(?<=\/)(?=\d\d?:)/gu;

/** The text before an offset or zone at its end, and that offset and zone in ISO form. */
function splitZone(text: string): [rest: string, zone: string] {
  const match = ZONE.exec(text)!;
  const [, sign, hours = '', minutes = '00', seconds = '', utc, name = ''] = match;
  const offset = utc ? 'Z' : sign ? `${sign}${hours.padStart(2, '0')}:${minutes}${seconds}` : '';
  return [text.slice(0, match.index), offset + name];
}

/** Every way to take the text as a date, a time and a zone. */
function* divisions(text: string): Generator<[date: string, time: string, zone: string]> {
  for (const { index } of text.matchAll(SEAM)) {
    const [start, end] = [text.slice(0, index), text.slice(index)];
    yield [start, ...splitZone(end)];
    const [time, zone] = splitZone(start.replace(/[ ,]+$/, ''));
    yield [end, time, zone];
  }
}

/** Reads a date with a time. Gives ISO text (`2024-02-03T14:30:00`) with any offset or zone typed, or why not. */
export function readDateTime(text: string, locale: string): string | Message {
  const plain = tidy(text);
  const found = new Set<string>();
  let fault: Message | undefined;
  for (const [dateText, timeText, zone] of divisions(plain)) {
    if (!/\d/.test(dateText) || !/\d/.test(timeText)) continue;
    // Four bare digits may as well be a year, so only a `T` makes them a time.
    const time = /^ *\d+ *$/.test(timeText) ? undefined : findTime(timeText.trim(), locale);
    const date = time && findDate(dateText.replace(/[ ,:]+$/, '').trim(), locale);
    if (typeof date === 'string') found.add(`${date}T${time}${zone}`);
    else fault ??= date;
  }
  if (found.size === 1) return [...found][0]!;
  if (fault) return fault;
  if (findDate(plain, locale)) return message('Add a time to the date');
  const hasDate = [...divisions(plain)].some(([date]) => typeof findDate(date.trim(), locale) === 'string');
  return hasDate ? message('Invalid time') : message('Invalid date');
}

/** Shows an ISO date-time in the locale's form, if `readDateTime` reads that back. Other text is left alone. */
export function writeDateTime(iso: string, locale: string): string {
  const [, date, time, zone] = ISO_DATE_TIME.exec(iso) ?? [];
  if (!date || !time) return iso;
  const text = [writeDate(date, locale), writeTime(time, locale), zone].filter(Boolean).join(' ');
  const marked = markGregorian(iso, locale);
  const value = readDateTime(marked, locale);
  if (typeof value !== 'string') return iso;
  return readDateTime(text, locale) === value ? text : marked;
}
