import type { SchemaNode } from './node.js';

/** The first node of a schema that passes a test. */
export function findNode(root: SchemaNode, test: (node: SchemaNode) => unknown): SchemaNode | undefined {
  // A set's iteration reaches what is added to it, and a recursive schema's nodes are added once.
  const nodes = new Set([root]);
  for (const node of nodes) {
    if (test(node)) return node;
    for (const child of node.children) nodes.add(child);
  }
  return undefined;
}
