import type { Field } from '../../src/form/tree/field.js';
import { partsOf, type WidgetOptions } from '../../src/form/widget/widget.js';
import { message } from '../../src/i18n/message.js';
import { failure, Invalid } from '../../src/schema/read/invalid.js';
import { nil } from '../../src/schema/values/sentinels.js';
import { DateInputWidget, toISO } from '../date-input/widget.js';

export interface DatePartsOptions extends WidgetOptions {
  /**
   * With `true` the year `24` is 2024, and with `false` it is refused. If this is left out, the page asks for four
   * digits, and a server accepts two as Deform's does.
   */
  assumeY2k?: boolean;
}

/** A box each for the year, the month and the day. The pstruct is `{ year, month, day }`. */
export class DatePartsWidget extends DateInputWidget<DatePartsOptions> {
  static override readonly optionNames: readonly string[] = ['assumeY2k'];
  override readonly tag: string = 'sf-date-parts';
  override readonly template: string = 'dateParts';
  override readonly frame: string = 'group';
  override readonly parts: readonly string[] = ['year', 'month', 'day'];

  override serialize(field: Field, cstruct: unknown): unknown {
    const iso = toISO(field, cstruct);
    const [, year = iso, month = '', day = ''] = /^(-?[^-]*)-([^-]*)-([^T]*)/.exec(iso) ?? [];
    return { year, month, day };
  }

  override deserialize(field: Field, pstruct: unknown): unknown {
    const given = partsOf(field, pstruct, this.parts);
    if (given instanceof Invalid) return given;
    const parts = given.map((part) => part.trim());
    if (!parts.some(Boolean)) return nil;
    if (!parts.every(Boolean)) return failure(field.node, message('Incomplete date'), parts.join('-'));
    const [year, ...rest] = parts as [string, ...string[]];
    const century = /^\d\d$/.test(year) && this.options.assumeY2k !== false ? '20' : '';
    const iso = [century + year, ...rest.map((part) => part.padStart(2, '0'))].join('-');
    if (!/^(\d{4}|[+-]\d{6})-\d\d-\d\d$/.test(iso)) return failure(field.node, message('Invalid date'), iso);
    return this.unlessUntouched(field, pstruct, iso);
  }
}

export default DatePartsWidget;
