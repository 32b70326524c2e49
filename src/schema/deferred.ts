import type { SchemaNode } from './node.js';

/** What `bind` is given. */
export type Bindings = Readonly<Record<string, unknown>>;

/** A value with a method under this key is replaced, at `bind`, by what the method returns. */
export const onBind: unique symbol = /* @__PURE__ */ Symbol.for('limone.bind');

export interface Bindable {
  [onBind](node: SchemaNode, bindings: Bindings): unknown;
}

/** A schema was used while something in it still waited for `bind`. */
export class UnboundDeferredError extends Error {
  override name = 'UnboundDeferredError';

  constructor(place: string) {
    super(`${place} is deferred. Call bind() on the schema, and use the copy that it returns.`);
  }
}

export function isDeferred(value: unknown): boolean {
  return typeof value === 'function' && onBind in value;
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
