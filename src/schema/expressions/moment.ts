// Expressions count with ISO text and `Date`, so that a schema with no date in it needs no Temporal.

export const DAY = 86_400_000;

const ISO = /^(\d{4}-\d\d-\d\d)?(?:(?:^|(?!^)T)(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/;

/** A date, a time of day, or both. */
export class Moment {
  private constructor(
    private readonly iso: string,
    /** In milliseconds: since 1970, or for a time of day since midnight. A date is its midnight in UTC. */
    readonly at: number,
    /** The ISO date that the calendar shows where it takes place. A time of day has none. */
    readonly date: string | undefined,
    readonly hasTime: boolean,
  ) {}

  /** Reads ISO text. A date with a time and no offset is in UTC. */
  static from(text: string): Moment | undefined {
    const iso = text.replace(/\[.*/s, '');
    const [, date, time, offset = 'Z'] = ISO.exec(iso) ?? [];
    const at = Date.parse(`${date ?? '1970-01-01'}T${time ?? '00:00'}${offset}`);
    // `Date` takes 30 February for a day in March.
    const exists = date ? new Date(date).toJSON()?.startsWith(date) : time;
    return exists && !Number.isNaN(at) ? new Moment(iso, at, date, !!time) : undefined;
  }

  /** The date of a time in UTC, if its year has four digits. */
  static dateAt(at: number): Moment | undefined {
    return Moment.from(new Date(at).toJSON()?.split('T')[0] ?? '');
  }

  /** The present date in a time zone, or in the device's. */
  static today(timeZone?: string): Moment {
    const now = new Date();
    if (timeZone === undefined) return Moment.dateAt(+now - now.getTimezoneOffset() * 60_000)!;
    const parts = new Intl.DateTimeFormat('en-US', { timeZone }).formatToParts(now);
    const part = (name: string): number => Number(parts.find(({ type }) => type === name)!.value);
    return Moment.dateAt(Date.UTC(part('year'), part('month') - 1, part('day')))!;
  }

  /** Its date as the days since 1970, or `NaN` for a time of day. */
  get day(): number {
    return Date.parse(this.date ?? '') / DAY;
  }

  /** The milliseconds from another. With a date that has no time only days count, and with a time of day it is `NaN`. */
  since(other: Moment): number {
    const areAlike = this.hasTime && other.hasTime && !this.date === !other.date;
    return areAlike ? this.at - other.at : (this.day - other.day) * DAY;
  }

  /** The whole months from another date. One has passed when the same day of the month is reached. */
  monthsSince(other: Moment): number {
    if (this.day < other.day) return -other.monthsSince(this);
    const [from, to] = [new Date(other.day * DAY), new Date(this.day * DAY)];
    const months = (to.getUTCFullYear() - from.getUTCFullYear()) * 12 + to.getUTCMonth() - from.getUTCMonth();
    return months - (to.getUTCDate() < from.getUTCDate() ? 1 : 0);
  }

  /** The same day in a later month, or the last day of that month if it is shorter. */
  plusMonths(months: number): Moment | undefined {
    const date = new Date(this.day * DAY);
    const day = date.getUTCDate();
    date.setUTCMonth(date.getUTCMonth() + months + 1, 0);
    return Moment.dateAt(date.setUTCDate(Math.min(day, date.getUTCDate())));
  }

  toString(): string {
    return this.iso;
  }
}
