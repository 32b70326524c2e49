import type { SchemaNode } from './node.js';

/** From this many children on, searching them all for each name would take noticeably quadratic time. */
const MANY = 50;

/** Where names were last found. Children may have changed since, so a position is checked before it is used. */
const indexes = /* @__PURE__ */ new WeakMap<SchemaNode, Map<string, number>>();

/** The place of the child of that name, or -1. */
export function positionOf(node: SchemaNode, name: string): number {
  const { children } = node;
  const known = children.length < MANY ? undefined : indexes.get(node)?.get(name);
  if (known !== undefined && children[known]?.name === name) return known;
  const found = children.findIndex((child) => child.name === name);
  // In reverse, so that the first of two namesakes counts.
  if (found >= MANY) indexes.set(node, new Map(children.map((child, pos) => [child.name, pos] as const).reverse()));
  return found;
}

/** Adds a child as a class does: before its `insertBefore`, in place of its namesake, or last. */
export function declareChild<N extends SchemaNode>(node: N, child: SchemaNode): N {
  const pos = positionOf(node, child.name);
  node.delete(child.name);
  if (child.insertBefore) return node.addBefore(child.insertBefore, child);
  return pos < 0 ? node.add(child) : node.insert(pos, child);
}
