import type { SchemaNode } from '../node/node.js';
import { refuseAsync } from './read.js';
import { findNode } from '../node/search.js';

/** The first node of a schema that has an async validator. */
export function findAsync(root: SchemaNode): SchemaNode | undefined {
  return findNode(root, (node) => node.asyncValidator ?? node.typ.isAsync);
}

/** Roots that were found to have no async validator. One that is added later is refused where it is met. */
const synchronous = /* @__PURE__ */ new WeakSet<SchemaNode>();

export function assertSynchronous(root: SchemaNode): void {
  if (synchronous.has(root)) return;
  const found = findAsync(root);
  if (found) refuseAsync(found);
  synchronous.add(root);
}
