import type { SchemaNode } from '../node/node.js';

/** What `bind` is given. */
export type Bindings = Readonly<Record<string, unknown>>;

/** A value with a method under this key is replaced, at `bind`, by what the method returns. */
export const onBind: unique symbol = /* @__PURE__ */ Symbol.for('limone.bind');

export interface Bindable {
  [onBind](node: SchemaNode, bindings: Bindings): unknown;
}

export function isDeferred(value: unknown): boolean {
  return typeof value === 'function' && onBind in value;
}
