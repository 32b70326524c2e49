import { type Message, message } from '../../../i18n/message.js';
import { build } from '../../node/build.js';
import type { TypeEntries } from '../../node/document-entry.js';
import type { Built } from '../../node/infer.js';
import type { NodeOptions } from '../../node/options.js';
import { Temporal } from '../../values/temporal.js';
import { parseDate } from './iso.js';
import { type TemporalOptions, TemporalType } from './temporal.js';

export interface DateTimeOptions extends TemporalOptions {
  /** The zone of input that has no offset; `'UTC'` by default. */
  timeZone?: string;
}

/** A time that the zone's clocks skip is refused. Of one that they show twice, the first is meant. */
export function inZone(text: string, timeZone: string): Temporal.ZonedDateTime {
  const { date, time, offset, zone = timeZone } = parseDate(text);
  const local = date.toPlainDateTime(time);
  if (!offset) {
    const value = local.toZonedDateTime(zone);
    if (!value.toPlainDateTime().equals(local)) throw new RangeError();
    return value;
  }
  const instant = Temporal.Instant.from(`${local}${offset}`);
  const value = instant.toZonedDateTimeISO(zone);
  // The named zone is kept where it agrees with the offset. An offset with seconds cannot be a zone itself.
  if (value.toPlainDateTime().equals(local) || offset.length > 6) return value;
  return instant.toZonedDateTimeISO(/z/i.test(offset) ? 'UTC' : offset);
}

/** The type of `dateTime()`. */
export class DateTimeType extends TemporalType<Temporal.ZonedDateTime, DateTimeOptions> {
  static override readonly optionNames: readonly string[] = ['format', 'timeZone'];
  /** @internal */
  static override readonly defaultWidget = 'dateTimeInput';
  override readonly notation = 'dateTime';

  constructor(options: DateTimeOptions = {}) {
    super(options);
    try {
      if (options.timeZone !== undefined) Temporal.Now.zonedDateTimeISO(options.timeZone);
    } catch {
      throw new TypeError(`There is no time zone "${options.timeZone}". Name one such as "Europe/Berlin".`);
    }
  }

  /** The zone of input that has no offset. */
  get timeZone(): string {
    return this.options.timeZone ?? 'UTC';
  }

  protected fromISO(text: string): Temporal.ZonedDateTime {
    return inZone(text, this.timeZone);
  }

  protected toISO(value: Temporal.ZonedDateTime): string {
    return `${value.toPlainDateTime()}${value.offset}`;
  }

  /** A format that shows no zone is read in the type's own, so it is written in that one too. */
  protected toMoment(value: Temporal.ZonedDateTime): Temporal.ZonedDateTime {
    return this.format?.has('z') || this.format?.has('Z') ? value : value.withTimeZone(this.timeZone);
  }

  protected order(a: Temporal.ZonedDateTime, b: Temporal.ZonedDateTime): number {
    return Temporal.ZonedDateTime.compare(a, b);
  }

  protected problem(val: unknown): Message {
    try {
      const { time, offset, zone = this.timeZone } = parseDate(this.format?.read(val as string) ?? (val as string));
      if (!offset && zone === this.timeZone) {
        const skipped = `${time ?? '00:00'}`.slice(0, 5);
        return message('The clocks in ${zone} skip ${time} on that day', { val, zone, time: skipped });
      }
    } catch {
      // It is no date at all.
    }
    return message('Invalid date', { val });
  }
}

/** Makes a node for a moment in a time zone. Its value is a `Temporal.ZonedDateTime`. */
export function dateTime<const O extends NodeOptions<Temporal.ZonedDateTime> & DateTimeOptions>(
  options?: O,
): Built<Temporal.ZonedDateTime, O> {
  return build(DateTimeType, options);
}

export const inDocuments: TypeEntries = {
  dateTime: { Type: DateTimeType, options: { format: 'string', timeZone: 'string' }, family: 'other' },
};
