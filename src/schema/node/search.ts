import type { SchemaNode } from './node.js';

/** The first node of a schema that passes a test. */
export function findNode(root: SchemaNode, test: (node: SchemaNode) => unknown): SchemaNode | undefined {
  // An array's iteration reaches what is added to it.
  const nodes = [root];
  const lists = new Set<unknown>();
  for (const node of nodes) {
    if (test(node)) return node;
    // A recursive schema comes back to the same children, and many lazy nodes may share those of one target.
    const { children } = node;
    if (!children.length || lists.has(children)) continue;
    lists.add(children);
    for (const child of children) nodes.push(child);
  }
  return undefined;
}
