import { message, reword } from '../../i18n/message.js';
import { copyData, own } from '../values/data.js';
import { isDeferred } from '../binding/deferred.js';
import { handOver } from './handover.js';
import { attempt, failure, Invalid } from './invalid.js';
import type { SchemaNode } from '../node/node.js';
import { holds, type Lookup } from '../rules/rules.js';
import { Known } from './known.js';
import { Scope } from './scope.js';
import { drop, nil, required } from '../values/sentinels.js';
import { SchemaType } from '../types/type.js';
import { runValidator, type ValidationContext, type Values } from '../validators/validator.js';

// Reading a node needs its condition, and a condition reads other nodes, so the two share this file.

const builtIn = /* @__PURE__ */ (() => SchemaType.prototype.deserialize)();

/** Where `readNode` starts: after the node's condition, or after the `deserialize` of its class too. */
export const PAST_CONDITION = 1;
export const PAST_CLASS = 2;

/**
 * Reads a node: its value, `drop` if it is hidden, or an `Invalid`. The order is type, preparers, `missing`, then
 * validators.
 *
 * Every value comes through here, and a call costs as much as the work on it, so the common way is one function.
 * It asks `typeof` first, as comparing mixed values is slow. Text has a call of its own, and each call names `node.typ`
 * anew, so that an engine sees few types at each.
 */
export function readNode(
  node: SchemaNode,
  cstruct: unknown,
  scope: Scope,
  pos: number,
  from?: typeof PAST_CONDITION | typeof PAST_CLASS,
): unknown {
  if (node.when && !from && !isShown(node, scope)) return drop;
  if (typeof cstruct === 'object') {
    // An `Invalid` in a cstruct is a widget's failure, and stands.
    if (cstruct instanceof Invalid) return cstruct;
    if (cstruct instanceof Known) return cstruct.value;
  }
  if (node.overridesDeserialize && from !== PAST_CLASS) return handOver(node, cstruct, scope, pos);
  const { validator } = node;
  let value: unknown =
    typeof cstruct === 'string' && node.typ.deserialize === builtIn
      ? node.typ.read(node, cstruct, scope, pos)
      : node.typ.deserialize === builtIn
        ? node.typ.read(node, cstruct === undefined ? nil : cstruct, scope, pos)
        : handOver(node, cstruct, scope, pos, node.typ);
  if (node.preparer) value = prepare(node, value);
  if (typeof value === 'symbol' && value === nil) return whenMissing(node);
  if (
    !(validator || node.asyncValidator) ||
    scope.run === 'peek' ||
    (typeof value === 'object' && value instanceof Invalid)
  )
    return value;
  const error = validator && runValidator(validator, node, value, new Context(scope, pos));
  if (!error && node.asyncValidator) {
    if (scope.run === 'strict') refuseAsync(node);
    scope.run.checks.push({ node, value, scope, pos });
  }
  return error ?? value;
}

export function prepare(node: SchemaNode, value: unknown): unknown {
  for (const preparer of [node.preparer!].flat()) {
    if (value === nil || value instanceof Invalid) break;
    value = attempt(() => preparer.call(node, value as never));
    if (value === undefined) value = nil;
  }
  return value;
}

export function whenMissing(node: SchemaNode): unknown {
  if (node.missing !== required && !isDeferred(node.missing)) return copyData(node.missing);
  return failure(node, reword(message('Required', { title: message(node.title), name: node.name }), node.missingMsg));
}

export function refuseAsync(node: SchemaNode): never {
  throw new TypeError(`"${node.name}" has an async validator. Use deserializeAsync() or validateAsync().`);
}

/** What a validator is given. It is made for each call, so it works nothing out until it is asked. */
export class Context implements ValidationContext {
  declare private readonly scope: Scope;
  declare private readonly pos: number;

  constructor(scope: Scope, pos: number) {
    this.scope = scope;
    this.pos = pos;
  }

  get values(): Values {
    const { scope, pos } = this;
    if (typeof scope.run === 'object') scope.run.readers.push({ scope, pos });
    return valuesOf(scope, true);
  }
}

/** Works a thing out once for a scope, so that rows which all read it cost no more, and so that a circle shows. */
function once<T>(scope: Scope, key: unknown, node: SchemaNode, compute: () => T): T {
  const seen = (scope.seen ??= new Map());
  // The map itself stands for a result that is being worked out.
  if (!seen.has(key)) seen.set(key, seen).set(key, compute());
  if (seen.get(key) === seen) throw new Error(`The condition of "${node.name}" is circular.`);
  return seen.get(key) as T;
}

/** Whether a member of the scope's container is there, by its `when`. */
export function isShown(node: SchemaNode, scope: Scope): boolean {
  const { when } = node;
  const lookup: Lookup = (field) => {
    // A name that holds dots goes before a path of the same spelling.
    const steps = typeof field !== 'string' ? field : find(scope, field, true)[1] ? [field] : field.split('.');
    let value: unknown = scope;
    let found: SchemaNode | undefined;
    for (const step of steps) {
      const member = found?.typ.member(found, step);
      [value, found] =
        value instanceof Scope
          ? find(value, step, !found)
          : [member && (value as Values | undefined)?.[member.key], member?.node];
    }
    if (!found) throw new Error(`The condition of "${node.name}" names "${field}", which is no field around it.`);
    return [value ?? null, found.typ];
  };
  return (
    !when ||
    once(scope, node, node, () => (typeof when === 'function' ? !!when(valuesOf(scope, true)) : holds(when, lookup)))
  );
}

/** The value and node of the member of that name, here or further out. A mapping's value is its scope. */
function find(scope: Scope, name: string, outward: boolean): [unknown?, SchemaNode?] {
  if (!scope.node) return [];
  const member = !scope.node.typ.repeats && scope.node.typ.member(scope.node, name);
  if (!member) return outward ? find(scope.parent!, name, true) : [];
  // The branches of a variant may each have a child of this name.
  const child = (member.node.branch === undefined ? [member.node] : scope.node.children).find(
    (other) => other.name === member.node.name && isShown(other, scope),
  );
  if (!child) return [undefined, member.node];
  const read = (): unknown => {
    const raw = own(scope.cstruct!, member.key);
    if (child.typ.positional === false && !child.typ.opaque) return scope.enter(child, Object(raw), member.pos);
    const value = readNode(child, raw, Object.create(scope, { run: { value: 'peek' } }), member.pos, PAST_CONDITION);
    return value instanceof Invalid || typeof value === 'symbol' ? undefined : value;
  };
  return [once(scope, name, child, read), child];
}

/** Reads a value only when it is asked for, so that a form knows just what a condition depends on. */
export function valuesOf(scope: Scope, outward: boolean): Values {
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
