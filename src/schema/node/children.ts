import type { SchemaNode } from './node.js';

/** The place of the child of that name, or -1. */
export function positionOf(node: SchemaNode, name: string): number {
  return node.children.findIndex((child) => child.name === name);
}

/** Adds a child as a class does: before its `insertBefore`, in place of its namesake, or last. */
export function declareChild<N extends SchemaNode>(node: N, child: SchemaNode): N {
  const pos = positionOf(node, child.name);
  node.delete(child.name);
  if (child.insertBefore) return node.addBefore(child.insertBefore, child);
  return pos < 0 ? node.add(child) : node.insert(pos, child);
}
