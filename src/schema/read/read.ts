import { message, reword } from '../../i18n/message.js';
import { copyData, isRecord, own } from '../values/data.js';
import { lazyRecord } from '../values/lazy-record.js';
import { handOver } from './handover.js';
import { attempt, failure, Invalid } from './invalid.js';
import type { SchemaNode } from '../node/node.js';
import { isCalculated, language } from '../rules/language.js';
import { holds, type Lookup } from '../rules/rules.js';
import { Known } from './known.js';
import { limits } from './limits.js';
import { isAbsentGroup, isListed, isReadByParts, namesIn, NO_MEMBERS, once, Undecided } from './looking.js';
import { Scope } from './scope.js';
import { drop, nil, required } from '../values/sentinels.js';
import { type Member, SchemaType } from '../types/type.js';
import { type AnyValidator, runValidator, type ValidationContext, type Values } from '../validators/validator.js';

// Reading a node needs its condition, and a condition reads other nodes, so the two share this file.

const builtIn = /* @__PURE__ */ (() => SchemaType.prototype.deserialize)();

/** Where `readNode` starts: after the node's condition, after its calculation too, or after its class's `deserialize`. */
export const PAST_CONDITION = 1;
export const PAST_CALCULATION = 2;
export const PAST_CLASS = 3;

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
  from: 0 | typeof PAST_CONDITION | typeof PAST_CALCULATION | typeof PAST_CLASS = 0,
): unknown {
  if (node.when && !from && !isShown(node, scope)) return drop;
  if ((node.compute ?? node.computeDefault ?? node.requiredWhen) !== undefined && from < PAST_CALCULATION) {
    if (isCalculated(node)) return language().read(node, cstruct, scope, pos);
  }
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
  const error = validator && validateAt(validator, node, value, scope, pos);
  if (!error && node.asyncValidator) {
    if (scope.run === 'strict') refuseAsync(node);
    const check = { node, value, scope, pos };
    if (!scope.run.excuses?.(check)) scope.run.checks.push(check);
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
  if (node.required) return requiredFailure(node);
  // A node that is computed, or required by a condition, needs no `missing`.
  return node.missing === required ? null : copyData(node.missing);
}

export function requiredFailure(node: SchemaNode): Invalid {
  return failure(node, reword(message('Required', { title: message(node.title), name: node.name }), node.missingMsg));
}

export function refuseAsync(node: SchemaNode): never {
  throw new TypeError(`"${node.name}" has an async validator. Use deserializeAsync() or validateAsync().`);
}

/** What a validator or a condition is given. It is made for each call, so it works nothing out until it is asked. */
export class Context implements ValidationContext {
  declare readonly scope: Scope;
  declare readonly pos: number;
  /** For a condition: its node. */
  declare readonly subject: SchemaNode | undefined;
  declare metAbsentGroup: boolean | undefined;
  declare fillsAbsentGroups: boolean | undefined;

  constructor(scope: Scope, pos: number, subject?: SchemaNode) {
    this.scope = scope;
    this.pos = pos;
    this.subject = subject;
  }

  get values(): Values {
    const { scope, pos } = this;
    if (typeof scope.run === 'object') scope.run.readers.push({ scope, pos });
    return valuesOf(scope, true, this);
  }

  /**
   * A function may write `values.firm.name` with no care for an absent `firm`. If it has failed so, this prepares a
   * second call, in which such a group is there and empty. It throws any other error again.
   */
  prepareRetry(thrown: unknown): void {
    if (!(thrown instanceof TypeError && this.metAbsentGroup)) throw thrown;
    this.fillsAbsentGroups = true;
  }
}

/** Runs a validator with the values around its place, and returns its failure. */
export function validateAt(
  validator: AnyValidator,
  node: SchemaNode,
  value: unknown,
  scope: Scope,
  pos: number,
): Invalid | undefined {
  const context = new Context(scope, pos);
  let error: Invalid | undefined;
  try {
    error = runValidator(validator, node, value, context);
  } catch (thrown) {
    context.prepareRetry(thrown);
    error = runValidator(validator, node, value, context);
  }
  return error && typeof scope.run === 'object' && scope.run.excuses?.(context) ? undefined : error;
}

/** Whether a member of the scope's container is there, by its `when`. */
export function isShown(node: SchemaNode, scope: Scope): boolean {
  const { when } = node;
  if (!when) return true;
  return once(scope, node, node, () => {
    const meets = (expression: string): boolean => language().holds(expression, node, scope);
    if (typeof when !== 'function') return holds(when, (field) => lookUp(field, node, scope), meets);
    const context = new Context(scope, 0, node);
    try {
      return !!when(valuesOf(scope, true, context));
    } catch (thrown) {
      context.prepareRetry(thrown);
      return !!when(valuesOf(scope, true, context));
    }
  });
}

/** The field that a node's rule names. A path may lead through a group that is absent. */
function lookUp(field: string | readonly string[], node: SchemaNode, scope: Scope): ReturnType<Lookup> {
  let steps = [field].flat();
  // A name that holds dots goes before a path of the same spelling.
  if (typeof field === 'string' && !find(scope, field, true)[1]) steps = field.split('.');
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
  return [(isAbsentGroup(value) ? valueOfAbsent(value) : value) ?? null, found.typ];
}

/** A member's node, if it is shown. The branches of a variant may each have a child of its name. */
export function shownMember(scope: Scope, { node, pos }: Member): SchemaNode | undefined {
  const namesakes = node.branch === undefined ? [node] : scope.node!.children;
  return namesakes.find((other) => {
    if (other.name !== node.name) return false;
    if (scope.undecided?.includes(other)) throw new Undecided(other);
    return !other.when || (scope.knowsShown?.(other, pos) ?? isShown(other, scope));
  });
}

/** The value and node of the member of that name, here or further out. A group's value is its scope. */
function find(scope: Scope, name: string, outward: boolean): [unknown?, SchemaNode?] {
  if (!scope.node) return [];
  const member = !scope.node.typ.repeats && scope.node.typ.member(scope.node, name);
  if (!member) return outward ? find(scope.parent!, name, true) : [];
  const child = shownMember(scope, member);
  if (!child) return [undefined, member.node];
  const read = (): unknown => {
    const cstruct = own(scope.cstruct!, member.key);
    const around = scope.peekAt(child);
    if (!isReadByParts(child) || scope.depth >= limits.depth) return peek(child, cstruct, around, member.pos);
    const hasMembers = isRecord(cstruct) && !(cstruct instanceof Invalid || cstruct instanceof Known);
    const group = around.enter(child, hasMembers ? cstruct : NO_MEMBERS, member.pos);
    group.chain = scope.chain;
    return group;
  };
  return [once(scope, name, child, () => (scope.share ? scope.share(child, member.pos, read) : read())), child];
}

function peek(node: SchemaNode, cstruct: unknown, scope: Scope, pos: number): unknown {
  const value = readNode(node, cstruct, scope, pos, PAST_CONDITION);
  return value instanceof Invalid || typeof value === 'symbol' ? undefined : scope.keep(value);
}

/** A group that has no members to look at is read as any other node is, which mostly gives its `missing`. */
function valueOfAbsent(group: Scope): unknown {
  const { parent, node, pos } = group as Scope & { parent: Scope; node: SchemaNode };
  const key = parent.node!.typ.positional ? pos : node.name;
  return once(group, NO_MEMBERS, node, () => peek(node, own(parent.cstruct!, key), parent, pos));
}

/** Reads a value only when it is asked for, so that a form knows just what a condition depends on. */
export function valuesOf(scope: Scope, outward: boolean, context?: Context): Values {
  const valueIn = (place: Scope, name: string): unknown => {
    const [value] = find(place, name, outward);
    if (!isAbsentGroup(value) || context?.fillsAbsentGroups) return value;
    if (context) context.metAbsentGroup = true;
    return valueOfAbsent(value);
  };
  return lazyRecord({
    names: () => namesIn(scope, outward),
    has: (name) =>
      context?.subject
        ? isListed(context.subject, context.scope, scope, (place) => valueIn(place, name))
        : valueIn(scope, name) !== undefined,
    get(name) {
      const value = valueIn(scope, name);
      if (value instanceof Scope) return valuesOf(value, false, context);
      // A field's name goes before what every object inherits, also while the field is blank.
      const isInherited = name in Object.prototype && !namesIn(scope, outward).includes(name);
      return isInherited ? Reflect.get({}, name) : value;
    },
  });
}
