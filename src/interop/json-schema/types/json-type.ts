import { message } from '../../../i18n/message.js';
import type { SchemaNode } from '../../../schema/node/node.js';
import { attempt, failure, Invalid, orThrow } from '../../../schema/read/invalid.js';
import { limits, overLimit } from '../../../schema/read/limits.js';
import type { Scope } from '../../../schema/read/scope.js';
import type { SchemaType } from '../../../schema/types/type.js';
import { copyData, deeperThan, isRecord } from '../../../schema/values/data.js';
import { drop, nil } from '../../../schema/values/sentinels.js';
import { accepts, type Issue, issuesOf, lenientIssuesOf } from '../check/evaluate.js';
import { withFilling } from '../keep/filling.js';
import { parseJSON, Verbatim } from '../keep/verbatim.js';
import type { Keeper, KeptField, StandIn } from '../keeper.js';
import { kindOf, type Schema } from '../model.js';
import { kindsOf, shownKinds } from '../read/analysis.js';

/** What all types for JSON share. A subclass overrides the last four members, and neither `serialize` nor `read`. */
export interface JSONType extends Keeper {
  /** What its values must pass. */
  schemas: readonly Schema[];
  /** False where the schemas only choose the fields, and another library judges the value. */
  isJudge: boolean;
  /** What is wrong with a value that this type has read. */
  issuesIn(json: unknown): Issue[];
  /** Whether a time with no offset passes in such a value. */
  isLenient(json: unknown): boolean;
  /** Whether its field can hold a JSON value other than null. */
  fits(json: unknown, node: SchemaNode): boolean;
  /** `serialize`, for `nil`, a value that fits, or one that is no JSON. */
  toCstruct(node: SchemaNode, json: unknown): unknown;
  /** `read`, for a cstruct that is neither null nor verbatim. */
  fromCstruct(node: SchemaNode, cstruct: unknown, scope: Scope, pos: number): unknown;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- TypeScript asks this of a mixin's base.
export type Class<T> = new (...parameters: any[]) => T;

export const isJSON = (value: unknown): boolean =>
  ['string', 'number', 'boolean'].includes(typeof value) || Array.isArray(value) || isRecord(value);

export const isJSONType = (typ: SchemaType): typ is SchemaType & JSONType => 'issuesIn' in typ;

/** Text that is no JSON, and does not start like a structure, is taken as a string. */
function readBox(node: SchemaNode, text: unknown): unknown {
  if (typeof text !== 'string') return text;
  const parsed = parseJSON(node, text);
  if (parsed instanceof Invalid && /^[[{"]/.test(text)) return parsed;
  return attempt(() => withFilling('withheld', () => node.serialize(parsed instanceof Invalid ? text : parsed)));
}

/** A box that shows a value as JSON, and takes JSON of any kind. */
export function jsonBox(node: SchemaNode, shown: unknown): StandIn {
  const rows = Math.min(`${shown}`.split('\n').length, 12);
  return { widget: { type: 'textArea', rows }, read: (text) => readBox(node, text) };
}

/** A type that has the widget of `Base`, and gives plain JSON. */
export function forJSON<B extends Class<SchemaType>>(Base: B): B & Class<JSONType> {
  return class extends Base implements JSONType {
    schemas: readonly Schema[] = [];
    isJudge = true;

    issuesIn(json: unknown): Issue[] {
      if (!this.isJudge) return [];
      return (this.isLenient(json) ? lenientIssuesOf : issuesOf)(this.schemas, json);
    }

    isLenient(_json: unknown): boolean {
      return false;
    }

    fits(json: unknown, node: SchemaNode): boolean {
      const cstruct = attempt(() => this.toCstruct(node, json));
      return Object.is(this.fromCstruct(node, cstruct, undefined as never, 0), json);
    }

    toCstruct(node: SchemaNode, json: unknown): unknown {
      return super.serialize(node, json);
    }

    fromCstruct(node: SchemaNode, cstruct: unknown, scope: Scope, pos: number): unknown {
      return super.read(node, cstruct, scope, pos);
    }

    override serialize(node: SchemaNode, json: unknown): unknown {
      // A wrong value that looks blank is shown as JSON, or there would be nothing for a person to delete.
      const looksBlank = (json === null || json === '') && node.missing === drop;
      if (looksBlank && !accepts(this.schemas, json)) return new Verbatim(json);
      if (json === null) return null;
      if (deeperThan(json, limits.depth)) return orThrow(failure(node, overLimit('depth')));
      // Another library's schema may take any value at all.
      const isConverted = this.isJudge ? !isJSON(json) : json === nil || json === undefined;
      return isConverted || this.fits(json, node) ? this.toCstruct(node, json) : new Verbatim(copyData(json));
    }

    override read(node: SchemaNode, cstruct: unknown, scope: Scope, pos: number): unknown {
      if (cstruct === null) return null;
      if (cstruct instanceof Verbatim) {
        // The validator would say "Required" of a null, and this field is optional.
        const isWrongNull = cstruct.json === null && scope.run !== 'peek' && this.issuesIn(null).length > 0;
        return isWrongNull ? failure(node, message('Invalid value')) : copyData(cstruct.json);
      }
      const value = this.fromCstruct(node, cstruct, scope, pos);
      if (!(value instanceof Invalid) || value.children.length || !isJSON(cstruct)) return value;
      // A schema with no `type` takes every kind, and its field is made for one.
      const isOtherKind = !kindsOf(this.schemas) && !shownKinds(this.schemas)?.includes(kindOf(cstruct));
      const isTaken = isOtherKind && !deeperThan(cstruct, limits.depth) && !this.fits(cstruct, node);
      return isTaken && this.isJudge && accepts(this.schemas, cstruct) ? copyData(cstruct) : value;
    }

    serializeExactly(node: SchemaNode, json: unknown): unknown {
      return withFilling('exact', () => node.serialize(json));
    }

    loadsNull(exact: boolean): boolean {
      // Pages pass null for "no value", and many a schema for objects leaves its `type` out.
      return accepts(this.schemas, null) && (exact || !!kindsOf(this.schemas) || !shownKinds(this.schemas));
    }

    standIn(node: SchemaNode, initial: unknown, _exact: boolean): StandIn | undefined {
      return initial instanceof Verbatim && initial.text === undefined ? jsonBox(node, initial) : undefined;
    }

    carryOver(entered: unknown, _field: KeptField, _exact: boolean): unknown {
      return entered;
    }
  };
}
