import { message } from '../../../i18n/message.js';
import { deeperThan } from '../../../schema/values/data.js';
import { failure, type Invalid } from '../../../schema/read/invalid.js';
import { limits, overLimit } from '../../../schema/read/limits.js';
import type { SchemaNode } from '../../../schema/node/node.js';
import { isAbsent, nil } from '../../../schema/values/sentinels.js';
import { BooleanType } from '../../../schema/types/boolean.js';
import { DateTimeType, inZone } from '../../../schema/types/dates/date-time.js';
import { DateType } from '../../../schema/types/dates/date.js';
import { FloatType } from '../../../schema/types/float.js';
import { IntegerType } from '../../../schema/types/integer.js';
import { StringType } from '../../../schema/types/string.js';
import { TimeType } from '../../../schema/types/dates/time.js';

// Each of these extends the type whose widget it wants, but gives plain JSON, so `read` is typed `never`.
// To all of them `null` is a value, and so is `''` to those of text: the node's validator judges it.

function readText(node: SchemaNode, cstruct: unknown): unknown {
  if (typeof cstruct === 'string' || cstruct === null) return cstruct;
  return isAbsent(cstruct) ? nil : failure(node, message('${val} is not a string', { val: cstruct }));
}

const ANY_DAY = '2000-01-02T';

function inUTC(iso: string, timeZone: string): string | undefined {
  try {
    return inZone(iso, timeZone).toInstant().toString();
  } catch {
    return undefined;
  }
}

export class JSONStringType extends StringType {
  override read(node: SchemaNode, cstruct: unknown): never {
    return readText(node, cstruct) as never;
  }
}

export class JSONIntegerType extends IntegerType {
  /** One that is too large to be exact is valid JSON all the same. It is shown, and refused when it is read. */
  override serialize(node: SchemaNode, json: unknown): unknown {
    return Number.isInteger(json) ? `${BigInt(json as number)}` : super.serialize(node, json);
  }

  override read(node: SchemaNode, cstruct: unknown): never {
    return (cstruct === null ? null : super.read(node, cstruct)) as never;
  }
}

export class JSONNumberType extends FloatType {
  override read(node: SchemaNode, cstruct: unknown): never {
    return (cstruct === null ? null : super.read(node, cstruct)) as never;
  }
}

export class JSONBooleanType extends BooleanType {
  override read(node: SchemaNode, cstruct: unknown): never {
    return (cstruct === null ? null : super.read(node, cstruct)) as never;
  }
}

export class JSONDateType extends DateType {
  override serialize(node: SchemaNode, json: unknown): unknown {
    return typeof json === 'string' ? json : super.serialize(node, json);
  }

  override read(node: SchemaNode, cstruct: unknown): never {
    return readText(node, cstruct) as never;
  }
}

/** JSON Schema's time has an offset, and a time control has none: it shows and takes UTC. */
export class JSONTimeType extends TimeType {
  override serialize(node: SchemaNode, json: unknown): unknown {
    return typeof json === 'string' ? json : super.serialize(node, json);
  }

  override read(node: SchemaNode, cstruct: unknown): never {
    return readText(node, cstruct) as never;
  }

  override cstructToISO(cstruct: string): string {
    return inUTC(`${ANY_DAY}${cstruct}`, 'UTC')?.slice(ANY_DAY.length, -1) ?? cstruct;
  }

  override isoToCstruct(iso: string): string {
    return inUTC(`${ANY_DAY}${iso}`, 'UTC')?.slice(ANY_DAY.length) ?? iso;
  }
}

/** What is entered is in the type's zone, and is given in UTC: the one offset that every schema's pattern takes. */
export class JSONDateTimeType extends DateTimeType {
  override serialize(node: SchemaNode, json: unknown): unknown {
    return typeof json === 'string' ? json : super.serialize(node, json);
  }

  override read(node: SchemaNode, cstruct: unknown): never {
    const mayBeSkipped = typeof cstruct === 'string' && /T[\d:]+$/.test(cstruct) && !inUTC(cstruct, this.timeZone);
    return (mayBeSkipped ? failure(node, this.problem(cstruct)) : readText(node, cstruct)) as never;
  }

  override isoToCstruct(iso: string): string {
    return inUTC(iso, this.timeZone) ?? iso;
  }
}

/** An object or array of no known shape, edited as JSON text. */
export class JSONTextType extends StringType {
  override widget = 'textArea';

  override serialize(_node: SchemaNode, json: unknown): unknown {
    return isAbsent(json) ? nil : JSON.stringify(json, null, 2);
  }

  override read(node: SchemaNode, cstruct: unknown): never {
    return this.parse(node, cstruct) as never;
  }

  private parse(node: SchemaNode, cstruct: unknown): unknown | Invalid {
    if (cstruct === null) return null;
    if (cstruct === '' || isAbsent(cstruct)) return nil;
    if (deeperThan(cstruct, limits.depth)) return failure(node, overLimit('depth'));
    try {
      const json: unknown = JSON.parse(typeof cstruct === 'string' ? cstruct : JSON.stringify(cstruct), (_, value) => {
        if (typeof value === 'number' && !Number.isFinite(value)) throw new RangeError();
        return value;
      });
      return deeperThan(json, limits.depth) ? failure(node, overLimit('depth')) : json;
    } catch {
      return failure(node, message('Must be in the format "${format}"', { format: 'JSON' }));
    }
  }
}
