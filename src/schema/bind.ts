import type { Bindings } from './deferred.js';
import type { SchemaNode } from './node.js';

export function isNode(value: unknown): value is SchemaNode {
  return typeof value === 'object' && value !== null && 'typ' in value && 'safeDeserialize' in value;
}

/** Binds a copy of a node in place, and returns it. Each call of `bind` has one such function. */
export type Binder = (copy: SchemaNode) => SchemaNode;

/** What binding does to each node. `deferred` and `lazy` add their parts, so a bundle without them has neither. */
export const bindSteps = /* @__PURE__ */ new Set<(node: SchemaNode, bind: Binder) => void>();

export function binder(bindings: Bindings): Binder {
  const bind: Binder = (node) => {
    node.bindings = bindings;
    if (!node.lazy) node.children.forEach(bind);
    for (const step of bindSteps) step(node, bind);
    node.afterBind?.(node, bindings);
    return node;
  };
  return bind;
}
