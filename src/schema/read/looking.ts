import type { SchemaNode } from '../node/node.js';
import { Chain } from '../rules/chain.js';
import { Scope } from './scope.js';

// What conditions and validators need in order to look at the values around their node.

/** Whether one member of a container can be read without the others. Such a container is called a group here. */
export const isReadByParts = ({ typ }: SchemaNode): boolean => typ.positional === false && !typ.opaque;

/** The cstruct in the scope of a group that is absent or unreadable. */
export const NO_MEMBERS: object = {};

export const isAbsentGroup = (value: unknown): value is Scope => value instanceof Scope && value.cstruct === NO_MEMBERS;

/** The names of a container's members, and with `outward` those of the containers around it too. */
export function namesIn({ node, parent }: Scope, outward: boolean): string[] {
  if (!node) return [];
  const names = node.typ.repeats ? [] : node.children.map(({ name }) => name).filter(Boolean);
  return outward ? [...names, ...namesIn(parent!, true)] : names;
}

const UNDER_WAY = {};

/** Works a thing out once for a scope, so that rows which all read it cost no more, and so that a circle shows. */
export function once<T>(scope: Scope, key: unknown, node: SchemaNode, compute: () => T): T {
  const seen = (scope.seen ??= new Map());
  if (seen.get(key) === UNDER_WAY) throw new Error(`The condition of "${node.name}" is circular.`);
  if (!seen.has(key)) {
    seen.set(key, UNDER_WAY);
    (scope.chain ??= new Chain()).take({
      compute,
      keep: (result) => seen.set(key, result),
      abandon: () => seen.delete(key),
    });
  }
  return seen.get(key) as T;
}

/** Thrown where a value needs one of its scope's `undecided` nodes. */
export class Undecided {
  constructor(readonly node: SchemaNode) {}
}

/** For a cstruct that asks conditions of its own, as a form's does, to throw when it comes back to one of them. */
export class CircularCondition extends Error {}

/** A scope in which nothing has been worked out yet, so that no answer depends on what was asked before. */
function afresh(scope: Scope, undecided: readonly SchemaNode[]): Scope {
  const parent = scope.parent && afresh(scope.parent, undecided);
  return scope.with({ undecided, seen: undefined, chain: undefined, parent });
}

/**
 * Whether the condition of `subject`, which is read in `home`, finds a value when it lists the members of `listed`.
 * What depends on that condition is left out, as it would close a circle: the subject, the sequences and tuples around
 * it, and any field whose own condition needs one of these.
 */
export function isListed(subject: SchemaNode, home: Scope, listed: Scope, read: (scope: Scope) => unknown): boolean {
  const waiting = [subject];
  for (let around = home; around.node; around = around.parent!) {
    if (!isReadByParts(around.node)) waiting.push(around.node);
  }
  try {
    return read(afresh(listed, [...(home.undecided ?? []), ...waiting])) !== undefined;
  } catch (thrown) {
    if (thrown instanceof CircularCondition) return false;
    if (thrown instanceof Undecided && waiting.includes(thrown.node)) return false;
    throw thrown;
  }
}
