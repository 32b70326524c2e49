import { message, reword } from '../i18n/message.js';
import { copyData, own } from './data.js';
import { isDeferred } from './deferred.js';
import { handOver } from './handover.js';
import { attempt, failure, isInvalid } from './invalid.js';
import type { SchemaNode } from './node.js';
import { holds, type Lookup } from './rules.js';
import { Scope } from './scope.js';
import { drop, nil, required } from './sentinels.js';
import { SchemaType } from './type.js';
import { runValidator, type ValidationContext, type Values } from './validator.js';

// Reading a node needs its condition, and a condition reads other nodes, so the two share this file.

/** Reads a member of a container: its value, `drop` if it is hidden, or an `Invalid`. */
export function readMember(node: SchemaNode, cstruct: unknown, scope: Scope, pos: number): unknown {
  return node.when && !isShown(node, scope) ? drop : readShown(node, cstruct, scope, pos);
}

/** Reads a node without regard to its condition, through its class's `deserialize` if it has its own. */
export function readShown(node: SchemaNode, cstruct: unknown, scope: Scope, pos: number): unknown {
  return node.overridesDeserialize && !isInvalid(cstruct)
    ? handOver(node, scope, pos, () => node.deserialize(cstruct))
    : readNode(node, cstruct, scope, pos);
}

const builtIn = /* @__PURE__ */ (() => SchemaType.prototype.deserialize)();

/**
 * Type, preparers, `missing`, then validators. It is in small parts so that an engine inlines the common ones, and text
 * has a call of its own so that each call sees few types.
 */
export function readNode(node: SchemaNode, cstruct: unknown, scope: Scope, pos: number): unknown {
  const { typ } = node;
  const isText = typeof cstruct === 'string' && typ.deserialize === builtIn;
  // An `Invalid` in a cstruct is a widget's failure, and stands.
  const value = isText
    ? typ.read(node, cstruct, scope, pos)
    : isInvalid(cstruct)
      ? cstruct
      : readOther(node, cstruct, scope, pos);
  const isDone = (node.validator ?? node.preparer ?? node.asyncValidator) === undefined && typeof value !== 'symbol';
  return isDone ? value : conclude(node, value, scope, pos);
}

function readOther(node: SchemaNode, cstruct: unknown = nil, scope: Scope, pos: number): unknown {
  const { typ } = node;
  if (typ.deserialize === builtIn) return typ.read(node, cstruct, scope, pos);
  const value = handOver(node, scope, pos, () => typ.deserialize(node, cstruct));
  return value === undefined ? nil : value;
}

function conclude(node: SchemaNode, value: unknown, scope: Scope, pos: number): unknown {
  const { validator } = node;
  if (node.preparer) value = prepare(node, value);
  if (typeof value === 'symbol' && value === nil) return whenMissing(node);
  const { run } = scope;
  if (run === 'peek' || isInvalid(value)) return value;
  const error = validator && runValidator(validator, node, value, new Context(scope));
  if (error) return error;
  if (node.asyncValidator) {
    if (run === 'strict') refuseAsync(node);
    run.push({ node, value, scope, pos });
  }
  return value;
}

export function prepare(node: SchemaNode, value: unknown): unknown {
  for (const preparer of [node.preparer!].flat()) {
    if (value === nil || isInvalid(value)) break;
    value = attempt(() => preparer.call(node, value as never));
    if (value === undefined) value = nil;
  }
  return value;
}

export function whenMissing(node: SchemaNode): unknown {
  const { missing, missingMsg, title, name } = node;
  if (missing !== required && !isDeferred(missing)) return copyData(missing);
  const own = isDeferred(missingMsg) ? undefined : missingMsg;
  return failure(node, reword(message('Required', { title: message(title), name }), own));
}

export function refuseAsync(node: SchemaNode): never {
  throw new TypeError(`"${node.name}" has an async validator. Use deserializeAsync() or validateAsync().`);
}

export class Context implements ValidationContext {
  declare private readonly scope: Scope;

  constructor(scope: Scope) {
    this.scope = scope;
  }

  get values(): Values {
    return valuesOf(this.scope, true);
  }
}

const busy = Symbol();

/** Works a thing out once for a scope, so that rows which all read it cost no more, and so that a circle shows. */
function once<T>(scope: Scope, key: unknown, node: SchemaNode, compute: () => T): T {
  const seen = (scope.seen ??= new Map());
  if (!seen.has(key)) seen.set(key, busy).set(key, compute());
  if (seen.get(key) === busy) throw new Error(`The condition of "${node.name}" is circular.`);
  return seen.get(key) as T;
}

/** Whether a member of the scope's container is there, by its `when`. */
export function isShown(node: SchemaNode, scope: Scope): boolean {
  const { when } = node;
  const lookup: Lookup = (field) => {
    const [value, found] = follow(scope, field);
    if (!found) throw new Error(`The condition of "${node.name}" names "${field}", which is no field around it.`);
    return [value ?? null, found.typ];
  };
  return (
    !when ||
    once(scope, node, node, () => (typeof when === 'function' ? !!when(valuesOf(scope, true)) : holds(when, lookup)))
  );
}

/** Counts how often one node has asked for the value of another. */
export let lookups = 0;

/** The value and node of the member of that name, here or further out. A mapping's value is its scope. */
function find(scope: Scope | undefined, name: string, outward: boolean): [unknown?, SchemaNode?] {
  lookups++;
  for (; scope?.node; scope = outward ? scope.parent : undefined) {
    const { node, cstruct = {} } = scope;
    const member = node.typ.repeats ? undefined : node.typ.member(node, name);
    if (!member) continue;
    // The branches of a variant may each have a child of this name.
    const here = scope;
    const child = [member.node, ...(member.node.branch === undefined ? [] : node.children)].find(
      (other) => other.name === member.node.name && isShown(other, here),
    );
    if (!child) return [undefined, member.node];
    const read = (): unknown => {
      const raw = own(cstruct, member.key);
      if (child.typ.positional === false && !child.typ.opaque) return here.enter(child, Object(raw), member.pos);
      const value = readShown(child, raw, Object.create(here, { run: { value: 'peek' } }), member.pos);
      return isInvalid(value) || typeof value === 'symbol' ? undefined : value;
    };
    return [once(here, name, child, read), child];
  }
  return [];
}

function follow(scope: Scope, field: string | readonly string[]): [unknown?, SchemaNode?] {
  const whole = typeof field === 'string' ? find(scope, field, true) : [];
  if (whole[1]) return whole as [unknown, SchemaNode];
  const [first = '', ...rest] = typeof field === 'string' ? field.split('.') : field;
  let [value, node] = find(scope, first, true);
  for (const step of rest) {
    const member = node?.typ.member(node, step);
    if (value instanceof Scope) [value, node] = find(value, step, false);
    else [value, node] = [member && (value as Values | undefined)?.[member.key], member?.node];
  }
  return [value, node];
}

/** Reads a value only when it is asked for, so that a form knows just what a condition depends on. */
function valuesOf(scope: Scope, outward: boolean): Values {
  return new Proxy(
    {},
    {
      get(_, name) {
        const [value] = typeof name === 'string' ? find(scope, name, outward) : [];
        return value instanceof Scope ? valuesOf(value, false) : value;
      },
    },
  );
}
