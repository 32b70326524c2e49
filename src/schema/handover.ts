import { attempt } from './invalid.js';
import type { SchemaNode } from './node.js';
import { Scope } from './scope.js';

// A subclass's `deserialize` takes no scope. It waits here, so that `super.deserialize` goes on with the same run.
let waiting: [SchemaNode, Scope, number] | undefined;

export function handOver(node: SchemaNode, scope: Scope, pos: number, action: () => unknown): unknown {
  const before = waiting;
  waiting = [node, scope, pos];
  try {
    return attempt(action);
  } finally {
    waiting = before;
  }
}

/** The scope and position that were handed over for this node, else those of a new run. */
export function scopeFor(node: SchemaNode): [Scope, number] {
  return waiting?.[0] === node ? [waiting[1], waiting[2]] : [new Scope('strict'), 0];
}
