import { knownLocale } from '../locale.js';

export const DAY = 86_400_000;

export type Ymd = [year: number, month: number, day: number];

/** A format of UTC times, Gregorian unless `options` says otherwise. */
export function formatter(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(knownLocale(locale), { timeZone: 'UTC', calendar: 'gregory', ...options });
}

/** The start of a Gregorian day in UTC, if there is such a day. */
export function gregorianDay([year, month, day]: Ymd): number | undefined {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? +date : undefined;
}

export function isoDate(time: number): string {
  return new Date(time).toISOString().split('T')[0]!;
}

export interface Calendar {
  name: string;
  fieldsOf(time: number): Ymd;
  dayOf(fields: Ymd): number | undefined;
}

export function calendarNamed(name: string): Calendar {
  const format = formatter('en', { calendar: name, year: 'numeric', month: 'numeric', day: 'numeric' });
  const fieldsOf = (time: number): Ymd => {
    const parts = format.formatToParts(time);
    return ['year', 'month', 'day'].map((type) => Number(parts.find((part) => part.type === type)?.value)) as Ymd;
  };
  const rank = ([year, month, day]: Ymd): number => year * 1e4 + month * 100 + day;
  // `Intl` converts in one direction only, so the other is a binary search, over the years 1696 to 2517.
  const search = (fields: Ymd): number | undefined => {
    let [low, high] = [-100_000, 200_000];
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (rank(fieldsOf(middle * DAY)) < rank(fields)) low = middle + 1;
      else high = middle;
    }
    return fieldsOf(low * DAY).join() === fields.join() ? low * DAY : undefined;
  };
  return { name, fieldsOf, dayOf: name === 'gregory' ? gregorianDay : search };
}
