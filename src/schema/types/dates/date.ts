import { type Message, message } from '../../../i18n/message.js';
import { build } from '../../node/build.js';
import type { TypeEntries } from '../../node/document-entry.js';
import type { Built } from '../../node/infer.js';
import type { NodeOptions } from '../../node/options.js';
import { Temporal } from '../../values/temporal.js';
import { parseDate } from './iso.js';
import { type TemporalOptions, TemporalType } from './temporal.js';

/** The type of `date()`. */
export class DateType extends TemporalType<Temporal.PlainDate> {
  /** @internal */
  static override readonly defaultWidget = 'dateInput';
  override readonly notation = 'date';

  protected override holds(value: unknown): value is Temporal.PlainDate {
    return value instanceof Temporal.PlainDate && value.calendarId === 'iso8601';
  }

  protected fromISO(text: string): Temporal.PlainDate {
    return parseDate(text).date;
  }

  protected toISO(value: Temporal.PlainDate): string {
    return value.toString();
  }

  protected toMoment(value: Temporal.PlainDate): Temporal.ZonedDateTime {
    return value.toZonedDateTime('UTC');
  }

  protected order(a: Temporal.PlainDate, b: Temporal.PlainDate): number {
    return Temporal.PlainDate.compare(a, b);
  }

  protected problem(val: unknown): Message {
    return message('Invalid date', { val });
  }
}

/** Makes a node for a day of the calendar. Its value is a `Temporal.PlainDate`. */
export function date<const O extends NodeOptions<Temporal.PlainDate> & TemporalOptions>(
  options?: O,
): Built<Temporal.PlainDate, O> {
  return build(DateType, options);
}

export const inDocuments: TypeEntries = {
  date: { Type: DateType, options: { format: 'string' }, family: 'other' },
};
