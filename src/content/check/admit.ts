import { isDeferred } from '../../schema/binding/deferred.js';
import type { SchemaNode } from '../../schema/node/node.js';
import { attempt, failure, Invalid } from '../../schema/read/invalid.js';
import { NO_MEMBERS } from '../../schema/read/looking.js';
import { PAST_CONDITION, prepare, readNode, validateAt, whenMissing } from '../../schema/read/read.js';
import type { RunLog } from '../../schema/read/scope.js';
import { UnsupportedFields } from '../../schema/types/containers/mapping.js';
import { StringType } from '../../schema/types/string.js';
import { SchemaType } from '../../schema/types/type.js';
import { type Data, isRecord } from '../../schema/values/data.js';
import { drop, isAbsent, nil } from '../../schema/values/sentinels.js';
import { type Cell, cellOf } from '../cell.js';
import { isContent } from '../protocol.js';
import { copy, isCollection, isMissing, isObject } from '../values.js';
import type { ContentScope, Source } from './content-scope.js';

/** The place of a value that is being checked. */
interface Slot {
  node: SchemaNode;
  scope: ContentScope;
  pos: number;
  /** Its key in the scope's container. */
  key: string | number;
  /** Whether this change brings the value. If not, the content holds it already. */
  isNew: boolean;
  source: Source;
}

const isLeaf = (node: SchemaNode): boolean => node.typ.positional === undefined;

/** What a twin does in place of `deserialize`. It gives the value to hold, `drop`, or an `Invalid`. */
export function admit(node: SchemaNode, given: unknown, scope: ContentScope, pos: number): unknown {
  const { transaction, source } = scope;
  if (scope.run === 'peek') {
    transaction.learned.watch(transaction.learned.twinOf(node), scope);
    // A rule may look into a mapping that is not there, whose defaults are not there either.
    if (scope.cstruct === NO_MEMBERS) return whenMissing(node);
  }
  const key = scope.node?.typ.positional ? pos : node.name;
  return admitAt({ node, scope, pos, key, isNew: transaction.isNew(scope.cstruct, key), source }, given);
}

function admitAt(slot: Slot, given: unknown): unknown {
  const { node, scope, isNew, source } = slot;
  if (!isNew && given !== nil && given !== undefined) {
    scope.transaction.noteHeld(given);
    // What is computed in a list may be about to change, and whoever looks at the list must see the new values.
    if (scope.run === 'peek' && isObject(given) && scope.transaction.learned.computesIn(node))
      return readMembers(node, given, scope.forMember(source), slot.pos);
    if (!scope.deep || scope.run === 'peek') return given;
    // A primitive goes on to be read by its type, as it may have come with a `missing` value.
    if (isObject(given)) return admitHeld(slot, given);
  }
  if (isNew && source === 'cstruct') return admitCstruct(slot, given);
  const cell = cellOf(given);
  if (cell && !isLeaf(node)) return admitCopy(slot, cell, given);
  return admitValue(slot, defaultFor(slot) ?? given);
}

/** Validates again what the content holds, since a value that it may depend on has changed. */
function admitHeld(slot: Slot, given: object): unknown {
  const { node, scope, pos, source } = slot;
  if (isMissing(node, given)) return given;
  if (isLeaf(node)) return validated(slot, given);
  const members = readMembers(node, given, scope.forMember(source), pos);
  if (members instanceof Invalid) return members;
  scope.transaction.noteRevalidated(members, given);
  return validated(slot, members);
}

/** Text is read by the real node. The result then comes in as any appstruct does. */
function admitCstruct(slot: Slot, cstruct: unknown): unknown {
  const value = readNode(slot.node, cstruct, slot.scope.forMember('raw'), slot.pos, PAST_CONDITION);
  return value instanceof Invalid || value === drop ? value : admitAt({ ...slot, source: 'appstruct' }, value);
}

/** A part of some content is copied. If this very node has prepared it, once is enough. */
function admitCopy(slot: Slot, cell: Cell, given: unknown): unknown {
  const values = isContent(given) ? given.appstruct() : copy(given, cell.learned.constants);
  return admitAt(cell.node === slot.node ? { ...slot, source: 'appstruct' } : slot, values);
}

/** What a key that is left out starts with, if anything. An optional one gets its default in a new container only. */
function defaultFor({ node, scope, key, isNew, source }: Slot): unknown {
  if (!scope.node || Object.hasOwn(scope.cstruct!, key)) return undefined;
  const isInNewInput = isNew && source === 'input' && !scope.transaction.isProposed(scope.cstruct);
  if (!node.required && !isInNewInput) return undefined;
  if (!isDeferred(node.default) && !isAbsent(node.default)) return node.default;
  return node.required && node.typ.repeats ? [] : undefined;
}

/** A typed value goes the way of a cstruct: type, preparers, `missing`, then validators. */
function admitValue(slot: Slot, given: unknown): unknown {
  const { node, scope, pos, isNew, source } = slot;
  if (isAbsent(given)) return whenMissing(node);
  if (isMissing(node, given)) return copy(given, scope.transaction.learned.constants);
  const isInput = isNew && source === 'input';
  if (isInput && isLeaf(node) && node.overridesDeserialize) {
    const cstruct = attempt(() => node.serialize(given));
    return admitCstruct(slot, cstruct);
  }
  let value = isLeaf(node) ? readLeaf(slot, given) : readMembers(node, given, scope.forMember(source), pos);
  if (value instanceof Invalid) return value;
  if (isInput && node.preparer) value = prepare(node, value);
  if (!isInput && isLeaf(node)) value = asPrepared(node, given, value);
  if (value === nil) return whenMissing(node);
  return value instanceof Invalid || value === drop ? value : validated(slot, value);
}

/** Checks a value against a type that has no children. */
function readLeaf({ node, scope, pos }: Slot, given: unknown): unknown {
  const { typ } = node;
  // These take typed values as they are. A trip through text would lose a zone's name, or turn a number into a string.
  const isDirect = typ.notation || typ instanceof StringType || isCollection(node);
  if (isDirect && typ.deserialize === SchemaType.prototype.deserialize) return typ.read(node, given, scope, pos);
  return attempt(() => {
    const cstruct = typ.serialize(node, given);
    const value = typ.deserialize(node, cstruct) ?? nil;
    const isFoundByName = value === given && isObject(value) && typeof cstruct === 'string';
    if (isFoundByName) scope.transaction.learned.constants.add(value);
    return value;
  });
}

/** What a preparer or a custom type has made need not be what the type would make of it a second time, so it stands. */
function asPrepared(node: SchemaNode, given: unknown, reread: unknown): unknown {
  const mayDiffer = node.preparer || node.overridesDeserialize || (reread !== nil && !node.typ.notation);
  const isSameKind = reread === nil || Object(reread).constructor === Object(given).constructor;
  if (!mayDiffer || !isSameKind) return reread;
  const cell = cellOf(given);
  return cell ? copy(given, cell.learned.constants) : given;
}

/** The value as it was before its validator saw it, or the failure. Async validators are only collected. */
function validated({ node, scope, pos }: Slot, value: unknown): unknown {
  if (scope.run === 'peek' || isMissing(node, value)) return value;
  const kept = node.validator ? scope.keep(value) : value;
  const error = node.validator && validateAt(node.validator, node, value, scope, pos);
  if (!error && node.asyncValidator) (scope.run as RunLog).checks.push({ node, value: kept, scope, pos });
  return error ?? kept;
}

/** Reads a container's members. An unknown key is a mistake here, even where a cstruct may have one. */
export function readMembers(node: SchemaNode, given: unknown, scope: ContentScope, pos: number): unknown {
  const { typ } = node;
  const refusesUnknown = (typ.options as Data).unknown !== 'preserve' && scope.sourceWithin !== 'cstruct';
  if (!typ.positional && isRecord(given) && refusesUnknown) {
    const names = new Set(node.children.filter((child) => !child.typ.isNote).map(({ name }) => name));
    const unknown = Object.entries(given).filter(([key]) => !names.has(key));
    if (unknown.length) return new UnsupportedFields(node, Object.fromEntries(unknown));
  }
  const result = typ.read(scope.transaction.learned.twinOf(node), given, scope, pos);
  if (!(result instanceof Invalid) || result.node === node) return result;
  // An error names the schema's own node, and not its twin.
  return result.children.reduce((error, child) => error.add(child), failure(node, result.msg, result.value));
}
