import { type Message, message } from '../../../i18n/message.js';
import { build } from '../../node/build.js';
import type { TypeEntries } from '../../node/document-entry.js';
import type { Built } from '../../node/infer.js';
import type { NodeOptions } from '../../node/options.js';
import { Temporal } from '../../values/temporal.js';
import { parseDate, parseTime } from './iso.js';
import { type TemporalOptions, TemporalType } from './temporal.js';

/** The type of `time()`. */
export class TimeType extends TemporalType<Temporal.PlainTime> {
  /** @internal */
  static override readonly defaultWidget = 'timeInput';
  override readonly notation = 'time';

  protected fromISO(text: string): Temporal.PlainTime {
    const { time } = /^\s*[\d+-]{8,}[T ]\d/i.test(text) ? parseDate(text) : parseTime(text);
    return time!;
  }

  protected toISO(value: Temporal.PlainTime): string {
    return value.toString();
  }

  protected toMoment(plainTime: Temporal.PlainTime): Temporal.ZonedDateTime {
    return new Temporal.PlainDate(1970, 1, 1).toZonedDateTime({ timeZone: 'UTC', plainTime });
  }

  protected order(a: Temporal.PlainTime, b: Temporal.PlainTime): number {
    return Temporal.PlainTime.compare(a, b);
  }

  protected problem(val: unknown): Message {
    return message('Invalid time', { val });
  }
}

/** Makes a node for a time of day. Its value is a `Temporal.PlainTime`. */
export function time<const O extends NodeOptions<Temporal.PlainTime> & TemporalOptions>(
  options?: O,
): Built<Temporal.PlainTime, O> {
  return build(TimeType, options);
}

export const inDocuments: TypeEntries = {
  time: { Type: TimeType, options: { format: 'string' }, family: 'other' },
};
