import { attempt } from './invalid.js';
import type { SchemaNode } from '../node/node.js';
import { Scope } from './scope.js';
import { nil } from '../values/sentinels.js';

type Place = [scope: Scope, pos: number];

// A subclass's `deserialize` takes no scope. It waits here, so that `super.deserialize` goes on with the same run.
let waiting: [SchemaNode, Place] | undefined;

/** Calls the `deserialize` of a custom type, or with none given, that of the node's class. */
export function handOver(
  node: SchemaNode,
  cstruct: unknown = nil,
  scope: Scope,
  pos: number,
  type?: SchemaNode['typ'],
): unknown {
  const before = waiting;
  waiting = [node, [scope, pos]];
  try {
    const value = attempt(() => (type ? type.deserialize(node, cstruct) : node.deserialize(cstruct)));
    return type && value === undefined ? nil : value;
  } finally {
    waiting = before;
  }
}

/** The scope and position that were handed over for this node, else those of a new run. */
export function scopeFor(node: SchemaNode): Place {
  return waiting?.[0] === node ? waiting[1] : [new Scope('strict'), 0];
}
