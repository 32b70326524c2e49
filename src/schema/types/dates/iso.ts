import { Temporal } from '../../values/temporal.js';

const DATE = /^(?:(\d{4}|[+-]\d{6})-(\d\d?)-(\d\d?)|(\d{4})(\d\d)(\d\d))(?:[T ](.+))?$/i;
const TIME =
  /^(?:(\d\d?):(\d\d?)(?::(\d\d?))?|(\d\d)(\d\d)?(\d\d)?)(?:[.,](\d{1,9}))? ?(Z|[+-]\d\d(?::?\d\d(?::\d\d)?)?)?(?:\[([\w/+:-]+)\])?$/i;

export interface IsoTime {
  time: Temporal.PlainTime;
  offset?: string;
  zone?: string;
}

/** ISO 8601 with its usual liberties: `9:05`, `1230`, a space before the offset. Throws for anything else. */
export function parseTime(text: string): IsoTime {
  const [, h1, m1, s1, h2, m2, s2, fraction, offset, zone] = TIME.exec(text.trim())!;
  const seconds = s1 ?? s2;
  if (fraction && !seconds) throw new RangeError();
  const nanos = +(fraction ?? '').padEnd(9, '0');
  const time = new Temporal.PlainTime(+(h1 ?? h2)!, +(m1 ?? m2 ?? 0), +(seconds ?? 0)).add({ nanoseconds: nanos });
  return { time, offset, zone };
}

/** A whole date, and its time if it has one. Throws for anything else. */
export function parseDate(text: string): { date: Temporal.PlainDate } & Partial<IsoTime> {
  const [, y1, m1, d1, y2, m2, d2, rest] = DATE.exec(text.trim())!;
  return { date: new Temporal.PlainDate(+(y1 ?? y2)!, +(m1 ?? m2)!, +(d1 ?? d2)!), ...(rest && parseTime(rest)) };
}
