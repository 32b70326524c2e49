import { message } from '../../../i18n/message.js';
import type { SchemaNode } from '../../../schema/node/node.js';
import { failure, Invalid } from '../../../schema/read/invalid.js';
import { limits, overLimit } from '../../../schema/read/limits.js';
import { BooleanType } from '../../../schema/types/boolean.js';
import { FloatType } from '../../../schema/types/float.js';
import { IntegerType } from '../../../schema/types/integer.js';
import { StringType } from '../../../schema/types/string.js';
import { deeperThan } from '../../../schema/values/data.js';
import { isSame } from '../../../schema/values/same.js';
import { isAbsent, nil } from '../../../schema/values/sentinels.js';
import { words } from '../fields/words.js';
import { parseJSON, Verbatim } from '../keep/verbatim.js';
import type { KeptField } from '../keeper.js';
import { forJSON, isJSON } from './json-type.js';

/** `''` is a value, for the node's validator to judge. */
export function readText(node: SchemaNode, cstruct: unknown): unknown {
  if (typeof cstruct === 'string') return cstruct;
  return isAbsent(cstruct) ? nil : failure(node, message('${val} is not a string', { val: cstruct }));
}

export class JSONStringType extends forJSON(StringType) {
  override fromCstruct(node: SchemaNode, cstruct: unknown): unknown {
    return readText(node, cstruct);
  }

  /** A text area gives `\n` for every line end. Text that was loaded with `\r\n` alone keeps those. */
  override carryOver(entered: unknown, field: KeptField, exact: boolean): unknown {
    const { initial } = field;
    const isCRLF = typeof initial === 'string' && initial.includes('\r\n') && !/(?<!\r)\n/.test(initial);
    if (isCRLF && typeof entered === 'string') return entered.replace(/\r?\n/g, '\r\n');
    return super.carryOver(entered, field, exact);
  }
}

export class JSONIntegerType extends forJSON(IntegerType) {
  override fits(json: unknown): boolean {
    return Number.isInteger(json);
  }

  /** A number that is typed must be exact. One that is loaded is a number already, however large. */
  override toCstruct(node: SchemaNode, json: unknown): unknown {
    if (!Number.isInteger(json) || (Number.isSafeInteger(json) && !Object.is(json, -0)))
      return super.toCstruct(node, json);
    return new Verbatim(json, `${BigInt(json as number)}`);
  }
}

export class JSONNumberType extends forJSON(FloatType) {}

export class JSONBooleanType extends forJSON(BooleanType) {
  /** For a choice widget in place of the checkbox. */
  readonly choices = [
    ['true', words.true],
    ['false', words.false],
  ];
}

/** An object or array of no known shape, edited as JSON text. */
export class JSONTextType extends forJSON(StringType) {
  override widget = 'textArea';

  /** A value from another library's schema may hold what JSON cannot, such as a `Date`. */
  override fits(json: unknown): boolean {
    return this.isJudge || (isJSON(json) && isSame(JSON.parse(`${new Verbatim(json)}`), json));
  }

  override toCstruct(_node: SchemaNode, json: unknown): unknown {
    return isAbsent(json) ? nil : JSON.stringify(json, null, 2);
  }

  override fromCstruct(node: SchemaNode, cstruct: unknown): unknown {
    if (cstruct === '' || isAbsent(cstruct)) return nil;
    if (deeperThan(cstruct, limits.depth)) return failure(node, overLimit('depth'));
    const json = parseJSON(node, typeof cstruct === 'string' ? cstruct : JSON.stringify(cstruct));
    return !(json instanceof Invalid) && deeperThan(json, limits.depth) ? failure(node, overLimit('depth')) : json;
  }
}

/** A value of any kind, edited as JSON text in a box of its own height. */
export class JSONAnyType extends JSONStringType {
  override fits(): boolean {
    return false;
  }
}
