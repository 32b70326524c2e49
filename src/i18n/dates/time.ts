import { cached } from '../locale.js';
import { message, type Message } from '../message.js';
import { formatter } from './calendar.js';
import { timeWords } from './time-words.js';
import { fold, keyOf, readingsOf, tidy } from './words.js';

const ISO_TIME = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,9}))?)?$/;
const HALF_PAST = /(?<=[時时点點시]) ?[半반]$/;
const BASIC_ISO_TIME = /^(T?)(\d\d)(\d\d)(\d\d(?:[.,]\d+)?)?$/i;

const twoDigits = (value: number | string): string => `${value}`.padStart(2, '0');

/** The hour of the day that a 12-hour clock shows as `hour` within a day period. */
function hourIn(period: number, hour: number, isStrict: boolean): number | undefined {
  const covers = (at: number): boolean => ((period >> ((at + 24) % 24)) & 1) === 1;
  // `13:00 PM` contradicts itself, but `下午14:30` and `午後0:30` are usual.
  if (isStrict && (hour === 0 || hour > 12)) return undefined;
  if (hour > 12) return covers(hour) ? hour : undefined;
  const both = [hour % 12, (hour % 12) + 12];
  let fitting = both.filter(covers);
  // People's evening may begin an hour before that of `Intl`.
  if (!fitting.length) fitting = both.filter((at) => covers(at - 1) || covers(at + 1));
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** `readTime` for tidy text, with `undefined` for no time. */
export function findTime(text: string, locale: string): string | undefined {
  const clock = text.replace(BASIC_ISO_TIME, (_, t, hour, minute, second) =>
    [t + hour, minute, second].filter(Boolean).join(':'),
  );
  const pieces = fold(clock.replace(HALF_PAST, '30')).split(/(\d+)/);
  const fraction = pieces.length === 9 && /^[.,٫]$/.test(pieces[6]!) ? pieces.splice(6, 2).join('').slice(1) : '';
  const numbers = pieces.filter((_, at) => at % 2);
  const gaps = pieces.filter((_, at) => at % 2 === 0);
  const [lead, tail] = [gaps[0]!, gaps.at(-1)!];
  if (!numbers.length || numbers.length > 3 || numbers.some((number) => number.length > 2)) return undefined;
  if (lead.endsWith('-')) return undefined;

  const { units, around } = timeWords(locale);
  const hasUnit = (field: number): boolean => units[field]!.has(keyOf(gaps[field + 1]!));
  for (let field = 1; field < numbers.length; field++) {
    const isMarked = /^( ?: ?|\.)$/.test(gaps[field]!);
    // `2.5` is not five past two, and `14:30.25` is not 25 seconds.
    if (isMarked ? numbers[field]!.length < 2 : !hasUnit(field - 1)) return undefined;
    if (gaps[field] === '.' && gaps[field - 1] === ':') return undefined;
  }

  const sides = [readingsOf(lead, around[0]!), readingsOf(tail, around[numbers.length]!)];
  const [period, ...others] = new Set(sides.flat().flatMap((reading) => reading.period ?? []));
  if (others.length || sides.some((readings) => !readings.length)) return undefined;
  if (!period && numbers.length === 1 && !hasUnit(0)) return undefined;
  const hour = period ? hourIn(period, +numbers[0]!, /[a-z]/.test(lead + tail)) : +numbers[0]!;
  if (hour === undefined) return undefined;
  const iso = [hour, numbers[1] ?? 0, numbers[2] ?? 0].map(twoDigits).join(':') + (fraction && `.${fraction}`);
  return ISO_TIME.test(iso) ? iso : undefined;
}

/** Reads a time of day as people write it. Gives ISO text (`14:30:00`), or why not. */
export function readTime(text: string, locale: string): string | Message {
  return findTime(tidy(text), locale) ?? message('Invalid time');
}

const shown = /* @__PURE__ */ cached((locale) => {
  const minutes = { hour: 'numeric', minute: '2-digit' } as const;
  const seconds = { ...minutes, second: '2-digit' } as const;
  // A fraction may be longer than `Intl` writes, so it is put in afterwards, and in Latin digits.
  const fractions = { ...seconds, fractionalSecondDigits: 1, numberingSystem: 'latn' } as const;
  return [minutes, seconds, fractions].map((style) => formatter(locale, style));
});

/** Shows an ISO time in the locale's form, if `readTime` reads that back. Other text is left alone. */
export function writeTime(iso: string, locale: string): string {
  const [, hour, minute, second = '00', fraction] = ISO_TIME.exec(iso) ?? [];
  if (!hour || !minute) return iso;
  const format = shown(locale)[fraction ? 2 : +second ? 1 : 0]!;
  const text = format
    .formatToParts(Date.UTC(2024, 0, 1, +hour, +minute, +second))
    .map(({ type, value }) => (type === 'fractionalSecond' ? fraction : value.replace(/\s/g, ' ')))
    .join('');
  return readTime(text, locale) === readTime(iso, locale) ? text : iso;
}
