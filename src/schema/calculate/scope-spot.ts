import { type Around, DataSpot, isContainer, type Spot } from '../expressions/spot.js';
import { UNREADABLE } from '../expressions/value.js';
import type { SchemaNode } from '../node/node.js';
import { Invalid } from '../read/invalid.js';
import { Known } from '../read/known.js';
import { limits } from '../read/limits.js';
import { once } from '../read/looking.js';
import { PAST_CONDITION, readNode, shownMember } from '../read/read.js';
import type { Scope } from '../read/scope.js';
import { isRecord, own } from '../values/data.js';
import { isAbsent } from '../values/sentinels.js';
import { computationOf, isBlankInput, workOut } from './compute.js';

/** The containers around a node that is read in a scope. */
export function aroundIn(scope: Scope | undefined): Around {
  return scope?.node ? [scope.spot?.() ?? new ScopeSpot(scope), ...aroundIn(scope.parent)] : [];
}

/** Reads a node with no validator. A blank that is required is `undefined`, like any other. */
export function peek(node: SchemaNode, cstruct: unknown, scope: Scope, pos: number): unknown {
  const value = readNode(node, cstruct, scope, pos, PAST_CONDITION);
  if (!(value instanceof Invalid)) return scope.keep(value);
  return isBlankInput(cstruct) ? undefined : UNREADABLE;
}

function hasParts({ typ }: SchemaNode, cstruct: unknown): cstruct is object {
  if (typ.opaque || cstruct instanceof Invalid || cstruct instanceof Known) return false;
  return typ.positional ? Array.isArray(cstruct) && cstruct.length <= limits.rows : isRecord(cstruct);
}

/** The spot of a member of the scope's container. */
export function spotOf(node: SchemaNode, cstruct: unknown, container: Scope, pos: number): Spot {
  const scope = container.peekAt(node);
  if (isContainer(node) && hasParts(node, cstruct) && scope.depth < limits.depth) {
    const inner = scope.enter(node, cstruct, pos);
    inner.chain = container.chain;
    return new ScopeSpot(inner);
  }
  if (!computationOf(node, cstruct)) return new DataSpot(node, peek(node, cstruct, scope, pos));
  return new DataSpot(node, workOut(node, aroundIn(container)).value);
}

/** A container in the cstruct that is being read. What it works out stays in its scope. */
class ScopeSpot implements Spot {
  readonly node: SchemaNode;

  constructor(private readonly scope: Scope) {
    this.node = scope.node!;
  }

  value(): unknown {
    return true;
  }

  member(name: string): Spot {
    const { scope, node } = this;
    const member = node.typ.member(node, name)!;
    const child = shownMember(scope, member);
    if (!child) return new DataSpot(member.node);
    return once(scope, member.pos, child, () => spotOf(child, own(scope.cstruct!, member.key), scope, member.pos));
  }

  rows(): readonly Spot[] {
    const { scope, node } = this;
    const item = node.children[0]!;
    // A row sees no other row, so its condition holds for all or for none.
    if (!shownMember(scope, { node: item, pos: 0, key: 0 })) return [];
    const rowAt = (row: unknown, pos: number): Spot => spotOf(item, isAbsent(row) ? undefined : row, scope, pos);
    return this.remember(ScopeSpot, () => Array.from(scope.cstruct as unknown[], rowAt));
  }

  remember<T>(key: object, work: () => T): T {
    return once(this.scope, key, this.node, work);
  }
}
