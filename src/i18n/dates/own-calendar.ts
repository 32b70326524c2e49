import { cached, knownLocale } from '../locale.js';
import { type Message, message } from '../message.js';

/** A calendar other than the Gregorian one, in which people of a locale count their years. */
export interface OwnCalendar {
  /** Its name in `Intl`. */
  name: string;
  /** The years that are taken for its own. They cover a century or more around the present. */
  years: readonly [first: number, last: number];
  /** Whether its dates are converted. Otherwise their numbers do not settle the day, and they are refused. */
  isRead: boolean;
}

const YEARS: Readonly<Record<string, OwnCalendar['years']>> = {
  buddhist: [2300, 2800],
  persian: [1200, 1500],
  islamic: [1300, 1480],
  hebrew: [5500, 6000],
  roc: [100, 199],
};

/** By language or region. Engines differ on a locale's default calendar, so they are not asked. */
const USED_IN: Readonly<Record<string, string>> = {
  th: 'buddhist',
  TH: 'buddhist',
  fa: 'persian',
  IR: 'persian',
  AF: 'persian',
  SA: 'islamic-umalqura',
  ar: 'islamic',
  he: 'hebrew',
  TW: 'roc',
};

/** The calendar that a tag names, as `en-u-ca-buddhist` does, or else that of its region or language. */
export const ownCalendar = /* @__PURE__ */ cached((tag): OwnCalendar | undefined => {
  const { calendar, language, region = '' } = new Intl.Locale(knownLocale(tag)).maximize();
  const name = calendar ?? USED_IN[region] ?? USED_IN[language] ?? '';
  const years = YEARS[name.split('-')[0]!];
  // Plain `islamic` leaves open on which day a month begins.
  return years && { name, years, isRead: /^(buddhist|persian|islamic-)/.test(name) };
});

/** Whether people of a locale would take a year for one of their own calendar, as Thais do 2567. */
export function isOwnYear(year: number, locale: string): boolean {
  const years = ownCalendar(locale)?.years;
  return !!years && year >= years[0] && year <= years[1];
}

export const notGregorian = (): Message => message('Write the year in the Gregorian calendar');
