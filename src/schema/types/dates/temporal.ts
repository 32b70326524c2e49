import type { Message } from '../../../i18n/message.js';
import { failure, type Invalid } from '../../read/invalid.js';
import type { SchemaNode } from '../../node/node.js';
import type { Temporal } from '../../values/temporal.js';
import { ScalarType } from '../scalar.js';
import type { SchemaType } from '../type.js';
import { compileFormat, type Format, losesCentury } from './strftime.js';

export interface TemporalOptions {
  /**
   * A strftime pattern for the cstruct, such as `'%d/%m/%Y'`, in place of ISO 8601. Its directives are `%Y %y %m %B %b
   * %d %e %j %A %a %H %I %p %M %S %f %z %:z %Z %F %T %R %D %%`, and `%-d` for no padding. Names are English. What the
   * pattern leaves out is read as midnight on 1 January 1900.
   */
  format?: string;
}

const DAY = 86_400_000;

/** The ISO day that begins at a `Date` in the device's zone, as at `new Date(2024, 1, 3)`, unless one begins in UTC too. */
export function localDayAt(date: Date): string | undefined {
  if (+date % DAY === 0 || new Date(date).setHours(0, 0, 0, 0) !== +date) return undefined;
  const day = new Date(0);
  day.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  return day.toISOString().split('T')[0];
}

/** Native values, a polyfill's and `Date`s all go through their ISO text. */
function isoOf(value: unknown, { notation }: SchemaType): string {
  if (value instanceof Date) return (notation === 'date' && localDayAt(value)) || value.toISOString();
  const tag = (value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
  if (!tag?.startsWith('Temporal.')) throw new TypeError();
  const { offset, timeZoneId } = value as { offset?: string; timeZoneId?: string };
  const text = (value as { toString(options: object): string }).toString({
    calendarName: 'never',
    offset: 'never',
    timeZoneName: 'never',
  });
  // `toString` would round an old offset to whole minutes.
  return offset ? `${text}${offset}[${timeZoneId}]` : text;
}

/** What dates, times and date-times share. */
export abstract class TemporalType<T, O extends TemporalOptions = TemporalOptions> extends ScalarType<T, O> {
  static override readonly optionNames: readonly string[] = ['format'];
  protected readonly format: Format | undefined;

  constructor(options?: O) {
    super(options);
    this.format = options?.format ? compileFormat(options.format) : undefined;
  }

  /** Whether a value can be used as it is, which saves writing and reading it. */
  protected holds(_value: unknown): _value is T {
    return false;
  }

  /** Throws for text that is no such value. */
  protected abstract fromISO(text: string): T;
  protected abstract toISO(value: T): string;
  /** The value with every part that a `format` may ask for. */
  protected abstract toMoment(value: T): Temporal.ZonedDateTime;
  protected abstract order(a: T, b: T): number;
  protected abstract problem(val: unknown): Message;

  protected parse(node: SchemaNode, given: unknown): T | Invalid {
    if (this.holds(given)) return given;
    try {
      return this.fromISO(typeof given === 'string' ? (this.format?.read(given) ?? given) : isoOf(given, this));
    } catch {
      return failure(node, this.problem(given));
    }
  }

  protected override write(value: T): string {
    return this.format?.write(this.toMoment(value)) ?? this.toISO(value);
  }

  /** Text as an appstruct, such as a `default`, may be ISO whatever the `format`. */
  override serialize(node: SchemaNode, appstruct: unknown): unknown {
    const isText = this.format && typeof appstruct === 'string';
    return super.serialize(node, isText ? this.isoToCstruct(this.cstructToISO(appstruct)) : appstruct);
  }

  /** A cstruct as ISO text, whatever the `format`. Text that cannot be read is returned as it is. */
  cstructToISO(cstruct: string): string {
    try {
      return this.format ? this.toISO(this.fromISO(this.format.read(cstruct))) : cstruct;
    } catch {
      return cstruct;
    }
  }

  /** ISO text as a cstruct in the type's `format`. Text that cannot be read is returned as it is. */
  isoToCstruct(iso: string): string {
    const { format } = this;
    if (!format) return iso;
    try {
      const moment = this.toMoment(this.fromISO(iso));
      // Left as it is, it gets an error.
      return losesCentury(format, moment) ? iso : format.write(moment);
    } catch {
      return iso;
    }
  }

  override compare(value: unknown, other: unknown): number {
    const typed = (given: unknown): T =>
      this.holds(given) ? given : this.fromISO(typeof given === 'string' ? given : isoOf(given, this));
    try {
      return this.order(typed(value), typed(other));
    } catch {
      return NaN;
    }
  }
}
