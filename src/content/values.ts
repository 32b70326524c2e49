import { type Data, isRecord } from '../schema/values/data.js';
import type { SchemaNode } from '../schema/node/node.js';
import { ListType, SetType } from '../schema/types/containers/collections.js';

/** The objects whose identity matters, so that a copy of a value shares them. */
export interface Shared {
  has(value: object): boolean;
}

export const isObject = (value: unknown): value is Data => Object(value) === value;

export const isPlain = (value: unknown): value is Data =>
  isRecord(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));

export const isCollection = ({ typ }: SchemaNode): boolean => typ instanceof ListType || typ instanceof SetType;

/** Copies data at every depth, and passes each part through `finish`. Instances of other classes are shared. */
export function copy(value: unknown, shared: Shared, finish?: (made: unknown, original: unknown) => unknown): unknown {
  const each = (member: unknown): unknown => copy(member, shared, finish);
  let made = value;
  if (isObject(value) && !shared.has(value)) {
    if (Array.isArray(value)) made = Array.from(value, each);
    else if (value instanceof Set) made = new Set([...value].map(each));
    else if (value instanceof Date) made = new Date(value);
    else if (ArrayBuffer.isView(value) && 'map' in value) made = (value as unknown as Uint8Array).map((n) => n);
    else if (isPlain(value)) made = Object.fromEntries(Object.entries(value).map(([key, part]) => [key, each(part)]));
  }
  return finish ? finish(made, value) : made;
}

/** A copy of a value that no node describes the inside of. It is frozen, as a change in it could not be checked. */
export function seal(value: unknown, shared: Shared): unknown {
  return copy(value, shared, (made, original) =>
    made === original || ArrayBuffer.isView(made) ? made : Object.freeze(made),
  );
}

/** JSON has neither sets nor big integers. */
export function toJSON(value: unknown, shared: Shared): unknown {
  return copy(value, shared, (made) => {
    if (made instanceof Set) return [...made];
    return typeof made === 'bigint' ? `${made}` : made;
  });
}

/** Whether a value is the node's `missing`, which stands unvalidated. */
export const isMissing = (node: SchemaNode, value: unknown): boolean => !node.required && isEqual(value, node.missing);

function partsOf(value: object): Data | undefined {
  if (value instanceof Set) return [...value] as never;
  return Array.isArray(value) || ArrayBuffer.isView(value) || isPlain(value) ? (value as Data) : undefined;
}

function isEqual(a: unknown, b: unknown): boolean {
  if (!isObject(a) || !isObject(b) || a === b) return Object.is(a, b);
  // Sizes first, so that a long collection is told apart at once.
  if (a.size !== b.size || a.length !== b.length || a.constructor?.name !== b.constructor?.name) return false;
  const [left, right] = [partsOf(a), partsOf(b)];
  if (left && right) return Object.keys({ ...left, ...right }).every((key) => isEqual(left[key], right[key]));
  const isTemporal = Symbol.toStringTag in a && 'equals' in a;
  return isTemporal && `${a}` === `${b}`;
}

/** `splice` for any number of items. */
export function spliceAll(rows: unknown[], start: number, count: number, items: unknown[]): unknown[] {
  const removed = rows.splice(start, count);
  for (let at = 0; at < items.length; at += 5000) rows.splice(start + at, 0, ...items.slice(at, at + 5000));
  return removed;
}

/** The node of a container's member. In a variant, it is the chosen branch's. */
export function childOf(node: SchemaNode | undefined, value: object, key: string | number): SchemaNode | undefined {
  const children = node?.children ?? [];
  if (node?.typ.positional) return children[node.typ.repeats ? 0 : +key];
  const tag = (value as Data)[children[0]?.name as string];
  return children.find(({ name, branch = tag }) => name === key && branch === tag);
}
