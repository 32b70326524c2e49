import { type Bindable, type Bindings, onBind } from './deferred.js';
import type { SchemaNode } from '../node/node.js';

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

/** A value as it is after `bind`. */
export function resolve(value: unknown, node: SchemaNode, bindings: Bindings): unknown {
  const compute = (value as Partial<Bindable> | undefined)?.[onBind];
  if (compute) return compute.call(value, node, bindings);
  // A widget's description in a schema is plain data, and its options may be deferred too.
  if (value && value === node.widget && Object.getPrototypeOf(value) === Object.prototype) {
    return Object.fromEntries(Object.entries(value).map(([key, option]) => [key, resolve(option, node, bindings)]));
  }
  return value;
}

/** A schema was used while something in it still waited for `bind`. */
export class UnboundDeferredError extends Error {
  override name = 'UnboundDeferredError';

  constructor(place: string) {
    super(`${place} is deferred. Call bind() on the schema, and use the copy that it returns.`);
  }
}
