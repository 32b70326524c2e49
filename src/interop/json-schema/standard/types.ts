import { message } from '../../../i18n/message.js';
import type { SchemaNode } from '../../../schema/node/node.js';
import { failure, Invalid } from '../../../schema/read/invalid.js';
import type { Scope } from '../../../schema/read/scope.js';
import { DateTimeType, inZone } from '../../../schema/types/dates/date-time.js';
import { DateType } from '../../../schema/types/dates/date.js';
import { localDayAt } from '../../../schema/types/dates/temporal.js';
import { TimeType } from '../../../schema/types/dates/time.js';
import { type FileData, FileDataType } from '../../../schema/types/file-data.js';
import { IntegerType } from '../../../schema/types/integer.js';
import type { SchemaType } from '../../../schema/types/type.js';
import { isAbsent, nil } from '../../../schema/values/sentinels.js';
import { Verbatim } from '../keep/verbatim.js';
import type { KeptField, StandIn } from '../keeper.js';
import { forJSON } from '../types/json-type.js';
import { readText } from '../types/scalars.js';

// Types for the values that these libraries have and JSON Schema has not.

const isText = (value: unknown): value is string => typeof value === 'string';

/** A `Date`. A day is its midnight in UTC, as `new Date('2026-03-01')` has it, unless a local midnight was loaded. */
class DateObjectType extends forJSON(DateType) {
  /** A schema that coerces may be given text. */
  override fits(value: unknown): boolean {
    return value instanceof Date || (isText(value) && /^\d{4}-\d\d-\d\d/.test(value) && !isNaN(Date.parse(value)));
  }

  override toCstruct(node: SchemaNode, value: unknown): unknown {
    // A default comes from the JSON Schema, where it is text.
    if (isText(value))
      return value === node.default ? this.toCstruct(node, new Date(value)) : new Verbatim(value, value);
    if (!(value instanceof Date)) return super.toCstruct(node, value);
    if (isNaN(+value)) return new Verbatim(value, '');
    const day = localDayAt(value);
    return day ? new Verbatim(value, day) : value.toISOString().replace('T00:00:00.000Z', '');
  }

  override carryOver(entered: unknown, { initial, node }: KeptField): unknown {
    const wasLocal = initial instanceof Verbatim && initial.json instanceof Date && localDayAt(initial.json);
    const isDay =
      isText(entered) && !(this.fromCstruct(node, entered) instanceof Invalid) && /^\d{4}-\d\d-\d\d$/.test(entered);
    return wasLocal && isDay ? new Verbatim(new Date(`${entered}T00:00`), entered) : entered;
  }

  override fromCstruct(node: SchemaNode, cstruct: unknown): unknown {
    if (cstruct instanceof Date) return cstruct;
    if (cstruct === '' || isAbsent(cstruct)) return nil;
    try {
      return new Date(inZone(cstruct as string, 'UTC').epochMilliseconds);
    } catch {
      return failure(node, message('Invalid date', { val: cstruct }));
    }
  }

  /** A date control would lose the time of day. */
  override standIn(node: SchemaNode, initial: unknown, exact: boolean): StandIn | undefined {
    const hasTime = initial !== nil && /^[\d-]+T/.test(`${initial}`);
    return super.standIn(node, initial, exact) ?? (hasTime ? { widget: { type: 'dateTimeInput' } } : undefined);
  }
}

class FileObjectType extends forJSON(FileDataType) {
  override widget = 'fileUpload';

  override fits(value: unknown): boolean {
    return value instanceof File;
  }

  override toCstruct(node: SchemaNode, value: unknown): unknown {
    return super.fromCstruct(node, value, undefined as never, 0);
  }

  override fromCstruct(node: SchemaNode, cstruct: unknown, scope: Scope, pos: number): unknown {
    const data = super.fromCstruct(node, cstruct, scope, pos) as FileData | Invalid | typeof nil;
    if (data === nil || data instanceof Invalid) return data;
    const { file, filename, mimeType } = data;
    if (!file) return failure(node, message('The file is no longer available. Choose it again'));
    return file instanceof File ? file : new File([file], filename, { type: mimeType ?? file.type });
  }
}

class BigIntType extends forJSON(IntegerType) {
  override fits(value: unknown): boolean {
    return typeof value === 'bigint';
  }
}

/** A time of day with no offset. A control gives its seconds only if it has any. */
class LocalTimeType extends forJSON(TimeType) {
  constructor(private readonly needsSeconds = false) {
    super();
  }

  override fits(value: unknown): boolean {
    return isText(value) && /^(\d\d:\d\d(:[\d.]+)?)?$/.test(value);
  }

  override toCstruct(_node: SchemaNode, value: unknown): unknown {
    return value;
  }

  override fromCstruct(node: SchemaNode, cstruct: unknown): unknown {
    return readText(node, cstruct);
  }

  override isoToCstruct(iso: string): string {
    return this.needsSeconds && iso.length === 5 ? `${iso}:00` : iso;
  }
}

class LocalDateTimeType extends forJSON(DateTimeType) {
  override fits(value: unknown): boolean {
    return isText(value) && /^(\d{4}-\d\d-\d\d[T ]\d\d:\d\d.*)?$/.test(value);
  }

  override toCstruct(_node: SchemaNode, value: unknown): unknown {
    return value;
  }

  override fromCstruct(node: SchemaNode, cstruct: unknown): unknown {
    return readText(node, cstruct);
  }
}

const MAKERS = {
  Date: () => new DateObjectType(),
  File: () => new FileObjectType(),
  BigInt: () => new BigIntType({ big: true }),
  LocalTime: () => new LocalTimeType(),
  LocalTimeWithSeconds: () => new LocalTimeType(true),
  LocalDateTime: () => new LocalDateTimeType(),
};

/** What stands as the `format` of such a value, in the JSON Schema that chooses the fields. */
export type ForeignFormat = keyof typeof MAKERS;

export const typeFor = (format = ''): SchemaType | undefined =>
  Object.hasOwn(MAKERS, format) ? MAKERS[format as ForeignFormat]() : undefined;
