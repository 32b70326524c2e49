import type { SchemaNode } from '../../../schema/node/node.js';
import { failure } from '../../../schema/read/invalid.js';
import type { Scope } from '../../../schema/read/scope.js';
import { DateTimeType, inZone } from '../../../schema/types/dates/date-time.js';
import { DateType } from '../../../schema/types/dates/date.js';
import { TimeType } from '../../../schema/types/dates/time.js';
import type { SchemaType } from '../../../schema/types/type.js';
import { accepts } from '../check/evaluate.js';
import { formatProblem, formats, lacksOffset } from '../check/formats.js';
import { Verbatim } from '../keep/verbatim.js';
import type { KeptField, StandIn } from '../keeper.js';
import { type Class, forJSON, jsonBox, type JSONType } from './json-type.js';
import { readText } from './scalars.js';

// These stay text. A time that was loaded with no offset is taken as it is, and gets none when it is edited.

const ANY_DAY = '2000-01-02T';

function zoned(iso: string, timeZone: string): ReturnType<typeof inZone> | undefined {
  try {
    return inZone(iso, timeZone);
  } catch {
    return undefined;
  }
}

const inUTC = (iso: string, timeZone: string): string | undefined => zoned(iso, timeZone)?.toInstant().toString();

const local = (text: string): Verbatim => new Verbatim(text, text);

const isLocal = (cstruct: unknown): boolean => cstruct instanceof Verbatim && cstruct.text !== undefined;

/** A date control would show wrong text as a blank, or worse, as if it were right. */
function boxForText(node: SchemaNode, initial: unknown, format: string): StandIn | undefined {
  const isWrong = typeof initial === 'string' && initial !== '' && !formats[format]!(initial);
  return isWrong ? jsonBox(node, initial) : undefined;
}

const isText = (json: unknown): json is string => typeof json === 'string';

export class JSONDateType extends forJSON(DateType) {
  override toCstruct(node: SchemaNode, json: unknown): unknown {
    return isText(json) ? json : super.toCstruct(node, json);
  }

  override fromCstruct(node: SchemaNode, cstruct: unknown): unknown {
    return readText(node, cstruct);
  }

  override standIn(node: SchemaNode, initial: unknown, exact: boolean): StandIn | undefined {
    return boxForText(node, initial, 'date') ?? super.standIn(node, initial, exact);
  }
}

/** A type for a format that asks for an offset. Only what was loaded may lack it. */
function withOffset<B extends Class<SchemaType>>(Base: B, format: 'time' | 'date-time'): B & Class<JSONType> {
  return class extends forJSON(Base) {
    override fits = isText;
    override isLenient = isText;

    override toCstruct(node: SchemaNode, json: unknown): unknown {
      if (!isText(json)) return super.toCstruct(node, json);
      return this.isJudge && lacksOffset(format, json) ? local(json) : json;
    }

    override fromCstruct(node: SchemaNode, cstruct: unknown): unknown {
      const isRefused = this.isJudge && lacksOffset(format, cstruct) && !accepts(this.schemas, cstruct);
      return isRefused ? failure(node, formatProblem(format)) : readText(node, cstruct);
    }

    override standIn(node: SchemaNode, initial: unknown, exact: boolean): StandIn | undefined {
      return boxForText(node, initial, format) ?? super.standIn(node, initial, exact);
    }
  };
}

/** JSON Schema's time has an offset, and a time control has none: it shows and takes UTC. */
export class JSONTimeType extends withOffset(TimeType, 'time') {
  override carryOver(entered: unknown, field: KeptField, exact: boolean): unknown {
    const { initial } = field;
    if (isLocal(initial) && isText(entered)) return local(this.cstructToISO(entered));
    return super.carryOver(entered, field, exact);
  }

  override cstructToISO(cstruct: string): string {
    return inUTC(`${ANY_DAY}${cstruct}`, 'UTC')?.slice(ANY_DAY.length, -1) ?? cstruct;
  }

  override isoToCstruct(iso: string): string {
    return inUTC(`${ANY_DAY}${iso}`, 'UTC')?.slice(ANY_DAY.length) ?? iso;
  }
}

/** What is entered is in the type's zone, and is given in UTC: the one offset that every schema's pattern takes. */
export class JSONDateTimeType extends withOffset(DateTimeType, 'date-time') {
  override fromCstruct(node: SchemaNode, cstruct: unknown, scope: Scope, pos: number): unknown {
    const mayBeSkipped = isText(cstruct) && /T[\d:]+$/.test(cstruct) && !inUTC(cstruct, this.timeZone);
    return mayBeSkipped ? failure(node, this.problem(cstruct)) : super.fromCstruct(node, cstruct, scope, pos);
  }

  override carryOver(entered: unknown, field: KeptField, exact: boolean): unknown {
    const { initial } = field;
    const moment = isLocal(initial) && isText(entered) && zoned(entered, this.timeZone);
    if (moment) return local(`${moment.withTimeZone(this.timeZone).toPlainDateTime()}`);
    return super.carryOver(entered, field, exact);
  }

  override isoToCstruct(iso: string): string {
    return inUTC(iso, this.timeZone) ?? iso;
  }
}
