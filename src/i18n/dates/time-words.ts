import { cached } from '../locale.js';
import { formatter } from './calendar.js';
import { define, keyOf, type Lexicon, wordsOf } from './words.js';

/** How a locale writes times. */
export interface TimeWords {
  /** The keys of what may follow the hour, the minute and the second, as in `14 h 30 min`. */
  units: Set<string>[];
  /** What may stand before the numbers, and after one, two or three of them. */
  around: Lexicon[];
}

const HOUR = 3_600_000;
const FIELDS = ['hour', 'minute', 'second'];
const MORNING = 0xfff;
/** What people type in many languages, and `Intl` writes in few or none. */
const COMMON_UNITS = ["h hs hrs u uur o'clock 時 时 点 點 시", 'm min 分 분', 's sec 秒 초'];

/** The name of each day period, with a bit for each hour that it covers. */
function harvestPeriods(locale: string, styles: Intl.DateTimeFormatOptions[]): Map<string, number> {
  const periods = new Map<string, number>();
  for (const style of styles) {
    const format = formatter(locale, { ...style, hourCycle: 'h12' });
    for (let hour = 0; hour < 24; hour += 0.5) {
      const key = keyOf(format.formatToParts(hour * HOUR).find(({ type }) => type === 'dayPeriod')?.value ?? '');
      periods.set(key, (periods.get(key) ?? 0) | (1 << hour));
    }
  }
  return periods;
}

export const timeWords = /* @__PURE__ */ cached((locale): TimeWords => {
  const hour = { hour: 'numeric' } as const;
  const minute = { ...hour, minute: 'numeric' } as const;
  const widths = ['long', 'short', 'narrow'] as const;
  const flexible = widths.map((dayPeriod) => ({ ...minute, dayPeriod }));

  const units = COMMON_UNITS.map((words) => new Set(words.split(' ').map(keyOf)));
  const links = new Set<string>();
  const styles: Intl.DateTimeFormatOptions[] = [hour, minute, { ...minute, second: 'numeric' }, ...flexible];
  for (const timeStyle of ['full', 'medium', 'short'] as const) styles.push({ timeStyle });
  for (const dateStyle of ['full', 'long', 'medium', 'short'] as const) styles.push({ dateStyle, timeStyle: 'short' });
  styles.push({ ...minute, year: 'numeric', month: 'numeric', day: 'numeric' });
  for (const style of styles) {
    for (const hourCycle of ['h12', 'h23'] as const) {
      const parts = formatter(locale, { ...style, hourCycle }).formatToParts(14.5 * HOUR);
      parts.forEach(({ type, value }, at) => {
        if (type !== 'literal') return;
        const [before = '', after = ''] = [parts[at - 1]?.type, parts[at + 1]?.type];
        const field = FIELDS.indexOf(before);
        if (field >= 0 && /\p{L}/u.test(value)) units[field]!.add(keyOf(value));
        const isAtEdge = after === 'hour' || after === 'dayPeriod' || before === 'dayPeriod';
        if (isAtEdge && field < 0) for (const word of wordsOf(value)) links.add(word);
      });
    }
  }

  const halves = harvestPeriods(locale, [minute, { timeStyle: 'short' }]);
  // Later entries win, so a name that serves for AM or PM keeps just those twelve hours.
  const periods = new Map([['am', MORNING], ['pm', MORNING << 12], ...harvestPeriods(locale, flexible), ...halves]);
  const [hours, minutes, seconds] = units.map((keys) => [...keys]) as [string[], string[], string[]];
  // "Uhr" and its like close a whole time as well as a bare hour.
  const words = [['t', 'at', '@'], hours, [...hours, ...minutes], [...hours, ...minutes, ...seconds]];
  const around = words.map((own, place) => {
    const lexicon: Lexicon = new Map();
    for (const word of [...own, ...links]) define(lexicon, word);
    for (const [key, period] of periods) {
      // Before a time, Welsh "am" and Czech "v" mean "at".
      if (place > 0 || !links.has(key)) define(lexicon, key, { period });
    }
    return lexicon;
  });
  return { units, around };
});
