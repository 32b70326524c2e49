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

/** Whether a node's widget takes a password, be it given as a name, a description or an instance. */
export function isSecret(node: SchemaNode): boolean {
  const { secret, type = node.widget } = Object(node.widget) as { secret?: boolean; type?: unknown };
  return secret || type === 'password' || type === 'checkedPassword';
}
