import { type Data, isRecord, own } from '../schema/values/data.js';
import { isDeferred } from '../schema/binding/deferred.js';
import { scopeFor } from '../schema/read/handover.js';
import { attempt, failure, Invalid } from '../schema/read/invalid.js';
import type { SchemaNode } from '../schema/node/node.js';
import { Context, prepare, PAST_CONDITION, readNode, whenMissing } from '../schema/read/read.js';
import type { RunLog, Scope } from '../schema/read/scope.js';
import { drop, isAbsent, nil } from '../schema/values/sentinels.js';
import { SchemaType } from '../schema/types/type.js';
import { ListType, SetType } from '../schema/types/containers/collections.js';
import { UnsupportedFields } from '../schema/types/containers/mapping.js';
import { StringType } from '../schema/types/string.js';
import { runValidator } from '../schema/validators/validator.js';
import { cellOf } from './cell.js';
import { isContent } from './protocol.js';
import { constants, copy, isMissing, isObject } from './values.js';

// Typed values are checked by the schema's own containers and conditions, run over twins of its nodes. A twin differs
// from its node only in `deserialize`, which takes typed values and passes over those that are known to be valid.

/** What new values are: an application's, which get defaults and preparers; the result of those; or text. */
export type Source = 'input' | 'appstruct' | 'cstruct';

/** `deep` validates the members that did not change too. */
let run: { source: Source; deep?: boolean } = { source: 'appstruct' };

export function during<T>(source: Source, deep: boolean, action: () => T): T {
  const before = run;
  run = { source, deep };
  try {
    return action();
  } finally {
    run = before;
  }
}

/** The members that a cell would have after a change, and which of them are new. */
export const drafts = /* @__PURE__ */ new WeakMap<object, (key: string | number) => boolean>();
/** The results that stand for a value that is held already, with that value. */
export const origins = /* @__PURE__ */ new WeakMap<object, unknown>();
/** The nodes that a condition or another node's validator has looked at, and the mappings on the way to them. */
export const watched = /* @__PURE__ */ new WeakSet<SchemaNode>();

const twins = /* @__PURE__ */ new WeakMap<SchemaNode, SchemaNode>();

export function twinOf(node: SchemaNode): SchemaNode {
  if (!twins.has(node)) {
    const twin: SchemaNode = Object.create(node, {
      // A getter, because a recursive schema has no end.
      children: { get: () => node.children.map(twinOf) },
      overridesDeserialize: { value: true },
      deserialize: { value: (given: unknown) => admit(node, given, ...scopeFor(twin)) },
    });
    twins.set(node, twin);
  }
  return twins.get(node)!;
}

export const isCollection = ({ typ }: SchemaNode): boolean => typ instanceof ListType || typ instanceof SetType;

/** Async validators are only collected: a change cannot wait for them. */
export function validate(node: SchemaNode, value: unknown, scope: Scope, pos: number): unknown {
  if (scope.run === 'peek' || isMissing(node, value)) return value;
  const error = node.validator && runValidator(node.validator, node, value, new Context(scope, pos));
  if (!error && node.asyncValidator) (scope.run as RunLog).checks.push({ node, value, scope, pos });
  return error ?? value;
}

/** Checks a value against a type that has no children. */
function readLeaf(node: SchemaNode, given: unknown, scope: Scope, pos: number): unknown {
  const { typ } = node;
  // These take typed values as they are. A trip through text would lose a zone's name, or turn a number into a string.
  const isDirect = typ.notation || typ instanceof StringType || isCollection(node);
  if (isDirect && typ.deserialize === SchemaType.prototype.deserialize) return typ.read(node, given, scope, pos);
  return attempt(() => {
    const cstruct = typ.serialize(node, given);
    const value = typ.deserialize(node, cstruct) ?? nil;
    if (value === given && isObject(value) && typeof cstruct === 'string') constants.add(value);
    return value;
  });
}

/** Reads a container's members. An unknown key is a mistake here, even where a cstruct may have one. */
export function readMembers(node: SchemaNode, given: unknown, scope: Scope, pos: number): unknown {
  const { typ } = node;
  if (!typ.positional && isRecord(given) && (typ.options as Data).unknown !== 'preserve') {
    const names = new Set(node.children.map(({ name }) => name));
    const unknown = Object.entries(given).filter(([key]) => !names.has(key));
    if (unknown.length && run.source !== 'cstruct') return new UnsupportedFields(node, Object.fromEntries(unknown));
  }
  const result = typ.read(twinOf(node), given, scope, pos);
  if (!(result instanceof Invalid) || result.node === node) return result;
  return result.children.reduce((error, child) => error.add(child), failure(node, result.msg, result.value));
}

function admit(node: SchemaNode, given: unknown, scope: Scope, pos: number): unknown {
  const { source, deep } = run;
  const { typ } = node;
  const around = scope.cstruct as object;
  const key = scope.node?.typ.positional ? pos : node.name;
  const isNew = drafts.get(around)?.(key) ?? !cellOf(around);
  const isLeaf = typ.positional === undefined;
  const cell = cellOf(given);
  if (scope.run === 'peek') {
    watched.add(twinOf(node));
    for (let outer = scope; outer.node && !outer.node.typ.repeats; outer = outer.parent!) watched.add(outer.node);
    // A condition may look into a mapping that is not there, whose defaults are not there either.
    const { node: outer, cstruct } = scope.parent ?? {};
    if (outer?.typ.positional === false && isAbsent(own(cstruct!, scope.node!.name))) return whenMissing(node);
  }

  const isKnown = !deep || scope.run === 'peek';
  // A primitive is read again with its type, as it may have come with a `missing` value.
  if (!isNew && given !== nil && given !== undefined && (isKnown || isObject(given))) {
    if (isKnown || isMissing(node, given)) return given;
    const value = isLeaf ? given : readMembers(node, given, scope, pos);
    if (value instanceof Invalid) return value;
    if (!isLeaf) origins.set(value as object, given);
    return validate(node, value, scope, pos);
  }

  const again = (value: unknown, as: Source): unknown => during(as, !!deep, () => admit(node, value, scope, pos));
  if (isNew && source === 'cstruct') {
    const value = readNode(node, given, scope, pos, PAST_CONDITION);
    return value instanceof Invalid || value === drop ? value : again(value, 'appstruct');
  }
  // A part of some content is copied. If this very node has prepared it, once is enough.
  if (cell && !isLeaf) {
    return again(isContent(given) ? given.appstruct() : copy(given), cell.node === node ? 'appstruct' : source);
  }

  const isInput = isNew && source === 'input';
  if (scope.node && !Object.hasOwn(around, key) && (node.required || (isInput && !drafts.has(around)))) {
    const start = isDeferred(node.default) ? nil : node.default;
    if (!isAbsent(start)) given = start;
    else if (node.required && typ.repeats) given = [];
  }
  if (isAbsent(given)) return whenMissing(node);
  if (isMissing(node, given)) return copy(given);
  if (isInput && isLeaf && node.overridesDeserialize)
    return again(
      attempt(() => node.serialize(given)),
      'cstruct',
    );
  let value = isLeaf ? readLeaf(node, given, scope, pos) : readMembers(node, given, scope, pos);
  if (value instanceof Invalid) return value;
  if (isInput) {
    if (node.preparer) value = prepare(node, value);
  } else if (isLeaf && (node.preparer || node.overridesDeserialize || (value !== nil && !typ.notation))) {
    // What a preparer or a custom type has made need not be what the type would make of it a second time.
    if (value === nil || Object(value).constructor === Object(given).constructor) value = cell ? copy(given) : given;
  }
  if (value === nil) return whenMissing(node);
  return value instanceof Invalid || value === drop ? value : validate(node, value, scope, pos);
}
