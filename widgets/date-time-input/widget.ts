import type { Field } from '../../src/form/tree/field.js';
import { partsOf, type WidgetOptions } from '../../src/form/widget/widget.js';
import { message } from '../../src/i18n/message.js';
import { failure, Invalid } from '../../src/schema/read/invalid.js';
import { nil } from '../../src/schema/values/sentinels.js';
import { inZone } from '../../src/schema/types/dates/date-time.js';
import { DateInputWidget, toISO } from '../date-input/widget.js';

export interface DateTimeInputOptions extends WidgetOptions {
  /** Shows the time in the zone of the person's device. What is posted is still in the node's. */
  viewerZone?: boolean;
}

export type DateTimeParts = { date: string; time: string };

/**
 * The date and time that a zone's clocks show at a moment, where `iso` is in the zone `from` unless it has an offset.
 * In an hour that the clocks show twice, the second carries its offset. Throws for text that is no moment.
 */
export function partsInZone(iso: string, from: string, to: string): DateTimeParts {
  const moment = inZone(iso, from).withTimeZone(to);
  const isSecond = !moment.toPlainDateTime().toZonedDateTime(to).equals(moment);
  return { date: `${moment.toPlainDate()}`, time: `${moment.toPlainTime()}${isSecond ? moment.offset : ''}` };
}

/** A date and a time control. The pstruct is `{ date, time }` in the node's zone. */
export class DateTimeInputWidget extends DateInputWidget<DateTimeInputOptions> {
  static override readonly optionNames: readonly string[] = ['viewerZone'];
  override readonly tag: string = 'sf-date-time-input';
  override readonly template: string = 'dateTimeInput';
  override readonly frame: string = 'group';
  override readonly parts: readonly string[] = ['date', 'time'];

  /** Gives the time zone of a field's node. */
  zoneOf({ node }: Field): string {
    return (node.typ as { timeZone?: string }).timeZone ?? 'UTC';
  }

  override serialize(field: Field, cstruct: unknown): DateTimeParts {
    const iso = toISO(field, cstruct);
    try {
      if (iso) return partsInZone(iso, this.zoneOf(field), this.zoneOf(field));
    } catch {
      // It is shown as it is, and gets its error when it is checked.
    }
    const [date = '', ...time] = iso.split('T');
    return { date, time: time.join('T') };
  }

  override deserialize(field: Field, pstruct: unknown): unknown {
    const parts = partsOf(field, pstruct, this.parts);
    if (parts instanceof Invalid) return parts;
    const [date, time] = parts.map((part) => part.trim());
    if (!date && !time) return nil;
    if (!date || !time)
      return failure(field.node, date ? message('Incomplete time') : message('Incomplete date'), `${date}T${time}`);
    return this.unlessUntouched(field, pstruct, `${date}T${time}`);
  }
}

export default DateTimeInputWidget;
