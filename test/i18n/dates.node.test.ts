import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readDate, readDateTime, readTime, writeDate, writeDateTime, writeTime } from '../../src/i18n/dates.js';
import { Message, message } from '../../src/i18n/message.js';
import { fuzz } from '../support/fuzz.js';
import { anyLocale, LOCALES, textOf } from './typed-support.js';

/** Rows of `locale: text | text | …`. */
const cases = (rows: string) =>
  rows
    .trim()
    .split('\n')
    .flatMap((row) => {
      const [, locale, texts] = /(\S+): (.*)/.exec(row)!;
      return texts!.split(' | ').map((text) => [locale!, text] as const);
    });

const format = (locale: string, style: Intl.DateTimeFormatOptions) =>
  new Intl.DateTimeFormat(locale, { timeZone: 'UTC', ...style });

describe('readDate', () => {
  it.each(
    cases(`
      en: 2024-02-03 | 20240203 | 2024/2/3 | 3 FEB 2024 | feb. 3rd, 2024 | Sat, the 3rd of February 2024 | 03-Feb-2024
      en: 3feb2024 | 2024年2月3日 | ２０２４－０２－０３ | ٢٠٢٤-٠٢-٠٣
      en-US: 2/3/2024 | 02-03-2024
      en-AU: 3/2/2024
      de: 03.02.2024 | 3. 2. 2024 | 3. Febr. 2024 | Sa., 3.2.2024 | 3 February 2024
      fr: 3 février 2024 | 3 FEVRIER 2024 | 3 fév 2024
      es: sábado 3 de febrero del 2024
      pl: 3 lutego 2024 r. | 3 luty 2024
      ru: 3 ФЕВРАЛЯ 2024 г. | 3-го февраля 2024 | 3 февраль 2024
      el: 3 ΦΕΒΡΟΥΑΡΙΟΥ 2024
      tr: 3 SUBAT 2024
      hu: 2024. 02. 03.
      ja: 2024年02月03日(土) | 令和6年2月3日 | 二〇二四年二月三日 | 2024/2/3 | 3 Feb 2024
      zh: 2024年2月3号
      zh-TW: 民國113年2月3日
      ko: 2024년 2월 3일
      th: 3/2/2567 | 3/2/2024 | 2567-02-03 | 25670203 | ๒๕๖๗-๐๒-๐๓ | 2024-02-03
      en-u-ca-buddhist: 2567-02-03
      ar-SA: 1445/07/22 | 1445-07-22 | 22/7/1445 | 2024-02-03
      fa: ۱۴۰۲/۱۱/۱۴ | ۱۴ بهمن ۱۴۰۲ | 2024/2/3 | 1402-11-14
    `),
  )('%s: reads %s', (locale, text) => {
    expect(readDate(text, locale)).toBe('2024-02-03');
  });

  it.each([
    ['en', '3/3/2024', '2024-03-03'],
    ['en', '2/25/2024', '2024-02-25'],
    ['en-US', 'Sept 1 2024', '2024-09-01'],
    ['fr', '1er août 2024', '2024-08-01'],
    ['de', '3. Maerz 2024', '2024-03-03'],
    ['de-AT', '3. Jänner 2024', '2024-01-03'],
    ['de-AT', '3. Januar 2024', '2024-01-03'],
    ['ja', '令和元年5月1日', '2019-05-01'],
    ['de', '29.2.2024', '2024-02-29'],
    ['es', 'mar, 5 mar 2024', '2024-03-05'],
    ['cs', '3. červen 2024', '2024-06-03'],
    ['tr', '3 NİSAN 2024', '2024-04-03'],
    ['ja', '2025/2/3 月', '2025-02-03'],
    ['zh', '二〇二四年十二月二十日', '2024-12-20'],
    ['en', '0099-01-01', '0099-01-01'],
    ['en', '2567-02-03', '2567-02-03'],
    ['th', '2567-02-29', '2024-02-29'],
    ['th', '9999-12-31', '9999-12-31'],
    ['th', '+002567-02-03', '2567-02-03'],
    ['fa', '1402-02-31', '2023-05-21'],
  ])('%s: reads %s as %s', (locale, text, expected) => {
    expect(readDate(text, locale)).toBe(expected);
  });

  it.each(
    cases(`
      en: soon | Feb 2024 | 3 Feb | 2024 | 2024-13-01 | 2023-02-29 | 3 Foo 2024 | 3 Feb Mar 2024 | 1/2/3/2024
      en: -2024-02-03 | 2024-02-03T14:30 | 3 Feb 2024 BC | 3 Feb 20245 | 3² Feb 2024 | 3 Feb 2024?
      en-US: 25/2/2024
      de: 2.25.2024 | 31.4.2024 | 3.2. | 3.2024.2 | 0.2.2024
      th: 3 Feb 2567
      fa: 1402/12/30
    `),
  )('%s: refuses %s', (locale, text) => {
    expect(readDate(text, locale)).toEqual(message('Invalid date'));
  });

  it.each(
    cases(`
      ar: 1445/07/22 | 1445-07-22
      ar-EG: 22/7/1445
      he: 24.5.5784
      zh-TW: 0113-02-03
    `),
  )('%s: asks for a Gregorian year in %s', (locale, text) => {
    expect(readDate(text, locale)).toEqual(message('Write the year in the Gregorian calendar'));
  });

  it.each(['en', 'en-CA', 'en-XX', 'not a tag'])('says when day and month could be swapped in %s', (locale) => {
    expect(`${readDate('3/2/2024', locale)}`).toBe(
      'Day and month could be swapped in "3/2/2024". Write February 3, 2024 or March 2, 2024',
    );
  });

  it('guesses no century, and no month from a name that fits two', () => {
    expect(`${readDate('3.2.24', 'de')}`).toBe('Write the year with four digits');
    expect(`${readDate('3 jui 2024', 'fr')}`).toBe('"3 jui 2024" could mean 3 juin 2024 or 3 juillet 2024');
  });

  it('checks the weekday', () => {
    expect(`${readDate('Monday 3 Feb 2024', 'en')}`).toBe('The weekday does not match the date');
  });
});

describe('readTime', () => {
  it.each(
    cases(`
      en: 14:30 | 1430 | T14:30:00 | 2:30pm | 2.30 P.M. | 02:30:00 PM | 2:30 in the afternoon | １４：３０
      de: 14.30 Uhr | 14:30 h | 2:30 PM
      fr: 14h30 | 14 h 30 min
      nl: 14u30 | 14.30 uur
      es: 2:30 p. m. | 2:30 de la tarde
      fi: klo 14.30
      ja: 14時30分 | 午後2時30分 | 午後2時半 | 午後2:30 | 2:30 PM
      zh: 下午2点30分 | 下午14:30 | 下午二点三十分
      ko: 오후 2시 30분
      ar: ٢:٣٠ م
    `),
  )('%s: reads %s', (locale, text) => {
    expect(readTime(text, locale)).toBe('14:30:00');
  });

  it.each([
    ['en', '12 AM', '00:00:00'],
    ['en', '12pm', '12:00:00'],
    ['en', '12 noon', '12:00:00'],
    ['de', '9 Uhr', '09:00:00'],
    ['de', '14:30:15,250', '14:30:15.250'],
    ['ja', '午後0:30', '12:30:00'],
    ['zh-TW', '晚上11:05', '23:05:00'],
    ['cy', 'am 12:05', '12:05:00'],
  ])('%s: reads %s as %s', (locale, text, expected) => {
    expect(readTime(text, locale)).toBe(expected);
  });

  it.each(
    cases(`
      en: 14 | 2.5 | 24:00 | 12:60 | 12:30:60 | 0:30 PM | 14:30.25 | -2:30 | 2:30 XM | AM 2:30 PM | 14:30Z | 14:30+01:00
      en: 1:02:03:04 | 14 min 30 s | 14 30 | 14:30:00.1234567890 | 9-10 | 2 min
      ja: 30分 | 午前14:30
    `),
  )('%s: refuses %s', (locale, text) => {
    expect(readTime(text, locale)).toEqual(message('Invalid time'));
  });
});

describe('readDateTime', () => {
  it.each([
    ['en', '2024-02-03T14:30', ''],
    ['en', '2024-02-03 14:30:00.120Z', '.120Z'],
    ['en', '20240203T143000+0530', '+05:30'],
    ['en', '2024-02-03T14:30:00+01:00[Europe/Berlin]', '+01:00[Europe/Berlin]'],
    ['en', 'Feb 3, 2024 at 2:30 PM GMT-8', '-08:00'],
    ['en', 'Sat, 03 Feb 2024 14:30:00 GMT', 'Z'],
    ['de', '3.2.2024 14.30 Uhr', ''],
    ['de', '3.2.2024 - 14:30', ''],
    ['nl', '14:30 03-02-2024', ''],
    ['ja', '2024年2月3日午後2時30分', ''],
  ])('%s: reads %s', (locale, text, ending) => {
    expect(readDateTime(text, locale)).toBe(`2024-02-03T14:30:00${ending}`);
  });

  it.each([
    ['2024-02-03', 'Add a time to the date'],
    ['14:30', 'Invalid date'],
    ['2024-02-30 14:30', 'Invalid date'],
    ['2024-02-03 25:30', 'Invalid time'],
    ['2024-02-03 14:30 EST', 'Invalid time'],
    ['3/2/2024 14:30', 'Day and month could be swapped'],
  ])('refuses %s', (text, reason) => {
    expect(`${readDateTime(text, 'en')}`).toContain(reason);
  });
});

describe.each(LOCALES)('what Intl writes in %s', (locale) => {
  const check = (read: typeof readDate, style: Intl.DateTimeFormatOptions, times: number[], from = 0, to = 19) => {
    const formatter = format(locale, style);
    for (const time of times) {
      const text = formatter.format(time);
      expect(read(text, locale), text).toBe(new Date(time).toISOString().slice(from, to));
    }
  };

  it('is read back', () => {
    const days = Array.from({ length: 12 }, (_, month) => Date.UTC(2024, month, month + 3));
    const hours = Array.from({ length: 24 }, (_, hour) => Date.UTC(2024, 1, 23, hour, 5));
    if (locale !== 'en') check(readDate, {}, days, 0, 10);
    check(readDate, { weekday: 'short', year: 'numeric', month: 'short', day: 'numeric' }, days, 0, 10);
    for (const dateStyle of ['full', 'long', 'medium'] as const) {
      check(readDate, { dateStyle }, days, 0, 10);
      check(readDateTime, { dateStyle, timeStyle: 'short' }, [hours[1]!, hours[12]!, hours[23]!]);
    }
    check(readTime, { timeStyle: 'medium' }, hours, 11);
    check(readTime, { timeStyle: 'short', hourCycle: 'h12' }, hours, 11);
    check(readTime, { hour: 'numeric', minute: '2-digit', dayPeriod: 'long', hourCycle: 'h12' }, hours, 11);
  });
});

describe('writing', () => {
  it("uses the locale's form, with a named month where it has no order", () => {
    expect(writeDate('2024-02-03', 'de')).toBe('03.02.2024');
    expect(writeDate('2024-02-03', 'en')).toBe('Feb 3, 2024');
    expect(writeDate('2024-02-03', 'th')).toBe('03/02/2024');
    expect(writeTime('14:30:00', 'en')).toBe('2:30 PM');
    expect(writeTime('14:30:00.123456', 'de')).toBe('14:30:00,123456');
    expect(writeDateTime('2024-02-03T14:30:05+01:00', 'de')).toBe('03.02.2024 14:30:05 +01:00');
  });

  it('keeps ISO for a year that would be misread', () => {
    expect(writeDate('0099-02-03', 'de')).toBe('0099-02-03');
    expect(writeDate('2567-02-03', 'th')).toBe('+002567-02-03');
    expect(readDateTime(writeDateTime('2567-02-03T10:00:00', 'th'), 'th')).toBe('2567-02-03T10:00:00');
  });

  it.each(['', 'soon', '3.2.2024', '2024-02-30', '25:00:00', '2024-02-30T10:00:00'])('leaves %j alone', (text) => {
    for (const write of [writeDate, writeTime, writeDateTime]) expect(write(text, 'en')).toBe(text);
  });

  it('is read back exactly', () => {
    const instant = fc.date({ min: new Date('0001-01-01'), max: new Date('+010500-01-01'), noInvalidDate: true });
    const fraction = fc.stringMatching(/^(\.\d{1,9})?$/);
    const zone = fc.constantFrom('', 'Z', '-08:00', '+00:53:28', '+00:00[UTC]', '[Etc/GMT+5]', 'Z[Asia/Tokyo]');
    const property = fc.property(instant, fraction, zone, anyLocale, (instant, fraction, zone, locale) => {
      const [date, clock] = instant.toISOString().slice(0, -5).split('T') as [string, string];
      const time = clock + fraction;
      expect(readDate(writeDate(date, locale), locale)).toBe(date);
      expect(readTime(writeTime(time, locale), locale)).toBe(time);
      expect(readDateTime(writeDateTime(`${date}T${time}${zone}`, locale), locale)).toBe(`${date}T${time}${zone}`);
    });
    fc.assert(property, fuzz(500));
  });
});

describe('bad input', () => {
  const readers = [
    [readDate, /^[+-]?\d{4,6}-\d\d-\d\d$/],
    [readTime, /^\d\d:\d\d:\d\d(\.\d+)?$/],
    [readDateTime, /^[+-]?\d{4,6}-\d\d-\d\dT\d\d:\d\d:\d\d/],
  ] as const;

  it('gives ISO text or a message', () => {
    const text = textOf(
      '2024 2024-02-03 14:30 0 3 12 31 ٣ 十 . / - : , T Z + [ ] feb mar pm 年 月 日 時 午後 h constructor',
    );
    const property = fc.property(text, anyLocale, (text, locale) => {
      for (const [read, form] of readers) {
        const result = read(text, locale);
        if (!(result instanceof Message)) expect(result).toMatch(form);
      }
    });
    fc.assert(property, fuzz(2000));
  });

  it('copes with long and repetitive text', () => {
    for (const unit of ['1', '1 ', '日', '1月', 'de ', '[', ' ', '\u0301\u0323']) {
      for (const [read] of readers) {
        for (const count of [60, 100_000]) expect(read(unit.repeat(count), 'ja')).toBeInstanceOf(Message);
      }
    }
  }, 60_000);
});
