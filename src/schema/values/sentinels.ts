// Registered symbols, so that two copies of the package on one page agree on them.

/** No value. It differs from `null`, which is a value that a node's `missing` may stand for. */
export const nil: unique symbol = /* @__PURE__ */ Symbol.for('limone.nil');
/** As a node's `missing` or `default`: leave the node out of the result. */
export const drop: unique symbol = /* @__PURE__ */ Symbol.for('limone.drop');
/** As a node's `missing`: a value must be given. */
export const required: unique symbol = /* @__PURE__ */ Symbol.for('limone.required');

/** The type of `nil`. */
export type Nil = typeof nil;
/** The type of `drop`. */
export type Drop = typeof drop;

/** Whether a cstruct or appstruct stands for no value at all. */
export function isAbsent(value: unknown): value is Nil | Drop | null | undefined {
  return typeof value === 'symbol' ? value === nil || value === drop : value === undefined || value === null;
}
