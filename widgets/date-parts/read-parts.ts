import { readDate } from '../../src/i18n/dates/date.js';
import { plainText } from '../../src/i18n/locale.js';
import { type Message, message } from '../../src/i18n/message.js';

type Parts = Readonly<Record<string, string>>;

/** The canonical parts for what the boxes hold, or why there are none. A month may be named. */
export function readParts(shown: Parts, locale: string, assumeY2k = false, loadedYear = ''): Parts | Message {
  const [year, month, day] = ['year', 'month', 'day'].map((part) =>
    plainText(shown[part] ?? '').replace(/(?<=\d)[.年月日년월일]$/, ''),
  ) as [string, string, string];
  if (!year || !month || !day) return { year, month, day };
  const full = assumeY2k && /^\d\d$/.test(year) ? `20${year}` : year;
  if (/^\d{1,3}$/.test(full)) return message('Write the year with four digits');
  if (!/^\d{4}$/.test(full) || !/^\d\d?$/.test(day)) return message('Invalid date');
  const isNumbered = /^\d\d?$/.test(month);
  if (!isNumbered && /\d/.test(month)) return message('Invalid date');
  // The year that was loaded is a Gregorian one, whatever it looks like.
  const isoYear = full === loadedYear ? `+00${full}` : full;
  const numbered = [isoYear, month.padStart(2, '0'), day.padStart(2, '0')].join('-');
  const iso = readDate(isNumbered ? numbered : `${day} ${month} ${full}`, locale);
  if (typeof iso !== 'string') return iso;
  return { year: iso.slice(0, 4), month: iso.slice(5, 7), day: iso.slice(8) };
}
