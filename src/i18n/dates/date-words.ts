import { cached, knownLocale } from '../locale.js';
import { type Calendar, calendarNamed, DAY, formatter } from './calendar.js';
import { ownCalendar } from './own-calendar.js';
import { define, keyOf, type Lexicon, type Meaning, wordsOf } from './words.js';

/** How a locale writes dates. */
export interface DateWords {
  /** The order of an all-number date, as `dmy`. Empty for plain English, which has no one order. */
  order: string;
  /** The Gregorian calendar, and the locale's own if it has one. Their years lie centuries apart. */
  calendars: { calendar: Calendar; thisYear: number; lexicon: Lexicon }[];
  /** What to add to a year that is counted in an era, as in `令和6年`. */
  eras: Map<string, number>;
}

const SAMPLE = /* @__PURE__ */ Date.UTC(2024, 0, 10);
const SHORTEST_ABBREVIATION = 3;
/** What people type around the parts of a date, and `Intl` writes in few locales or none. */
const COMMON_WORDS = 'of the del r roku года року 年 日 号 號 년 일';

/** The names and linking words in all that `Intl` writes for a year of dates. */
function harvest(locale: string, calendar: Calendar): Lexicon {
  const lexicon: Lexicon = new Map();
  const styles: Intl.DateTimeFormatOptions[] = [{ dateStyle: 'full' }, { dateStyle: 'long' }, { dateStyle: 'medium' }];
  for (const width of ['long', 'short'] as const) {
    const date = { year: 'numeric', month: width, day: 'numeric' } as const;
    styles.push(date, { ...date, weekday: width }, { month: width }, { weekday: width });
  }
  for (const style of [...styles, {}]) {
    const format = formatter(locale, { ...style, calendar: calendar.name, numberingSystem: 'latn' });
    // Steps of 29 days meet every month and every weekday.
    for (let time = SAMPLE; time < SAMPLE + 400 * DAY; time += 29 * DAY) {
      const meanings: Record<string, Meaning> = {
        month: { month: calendar.fieldsOf(time)[1] },
        weekday: { weekday: new Date(time).getUTCDay() },
      };
      const isAlone = style.month && !style.day;
      const parts = isAlone ? [{ type: 'month', value: format.format(time) }] : format.formatToParts(time);
      parts.forEach(({ type, value }, at) => {
        if (type === 'literal') for (const word of wordsOf(value)) define(lexicon, word);
        if (type === 'era') define(lexicon, keyOf(value));
        if (!meanings[type] || !/\p{L}/u.test(value)) return;
        // Basque adds a case ending outside the part, and German spells ä as ae.
        const ending = /^\p{LC}*/u.exec(parts[at + 1]?.value ?? '')![0];
        for (const name of [value, value + ending, value.replace('ä', 'ae')]) {
          define(lexicon, keyOf(name), meanings[type]);
        }
      });
    }
  }
  return lexicon;
}

/** Adds cut-off names ("Sept") and those of related locales, wherever the locale's own names leave room. */
function widen(own: Lexicon, related: Lexicon[]): Lexicon {
  const lexicon = new Map(own);
  const offer = (key: string, meaning: Meaning): void => {
    const isTaken = own.get(key)?.some((other) => Object.keys(other)[0] === Object.keys(meaning)[0]);
    if (!isTaken) define(lexicon, key, meaning);
  };
  for (const [key, meanings] of [own, ...related].flatMap((source) => [...source])) {
    for (const meaning of meanings) {
      const canBeCut = Object.keys(meaning).length > 0 && /^\p{LC}+$/u.test(key);
      offer(key, meaning);
      for (let end = SHORTEST_ABBREVIATION; canBeCut && end < key.length; end++) offer(key.slice(0, end), meaning);
    }
  }
  for (const word of COMMON_WORDS.split(' ')) define(lexicon, keyOf(word));
  for (let month = 1; month <= 12; month++) for (const unit of '月월') offer(keyOf(month + unit), { month });
  return lexicon;
}

function harvestEras(locale: string, language: string): Map<string, number> {
  const eras = new Map<string, number>();
  const calendar = language === 'ja' ? 'japanese' : language === 'zh' && 'roc';
  if (!calendar) return eras;
  const format = formatter(locale, { calendar, numberingSystem: 'latn', era: 'long', year: 'numeric' });
  for (const year of [1920, 1950, 2000, 2024]) {
    const [, era, count] = /^(\D+)(\d+)/.exec(format.format(Date.UTC(year, 5))) ?? [];
    if (era) eras.set(keyOf(era), year - Number(count));
  }
  return eras;
}

const gregorianWords = /* @__PURE__ */ cached((locale) => harvest(locale, calendarNamed('gregory')));

export const dateWords = /* @__PURE__ */ cached((tag): DateWords => {
  const locale = knownLocale(tag);
  const { language, region } = new Intl.Locale(locale);
  const resolved = new Intl.DateTimeFormat(locale).resolvedOptions();
  // English for a region that `Intl` has no data on would get the American order by default.
  const hasOrder = language !== 'en' || region === 'US' || new Intl.Locale(resolved.locale).region;
  const order = formatter(locale, {})
    .formatToParts(SAMPLE)
    .map(({ type }) => (/^(year|month|day)$/.test(type) ? type[0] : ''))
    .join('');
  const local = ownCalendar(locale);
  const names = local?.isRead ? ['gregory', local.name] : ['gregory'];
  const calendars = names.map((name) => {
    const calendar = calendarNamed(name);
    const own = name === 'gregory' ? gregorianWords(locale) : harvest(locale, calendar);
    const related = name === 'gregory' ? [language, 'en'].map(gregorianWords) : [];
    return { calendar, thisYear: calendar.fieldsOf(SAMPLE)[0], lexicon: widen(own, related) };
  });
  return { order: hasOrder ? order : '', calendars, eras: harvestEras(locale, language) };
});
