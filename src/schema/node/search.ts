import type { SchemaNode } from './node.js';

/** The first node of a schema that passes a test. */
export function findNode(root: SchemaNode, test: (node: SchemaNode) => unknown): SchemaNode | undefined {
  // A set's iteration reaches what is added to it, and a recursive schema's nodes are added once.
  const nodes = new Set([root]);
  const lists = new Set<unknown>();
  for (const node of nodes) {
    if (test(node)) return node;
    // Many lazy nodes may share the children of one target.
    const { children } = node;
    if (lists.has(children)) continue;
    if (node.lazy) lists.add(children);
    for (const child of children) nodes.add(child);
  }
  return undefined;
}
