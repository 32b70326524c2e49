import { type Data, isRecord } from '../schema/values/data.js';
import type { SchemaNode } from '../schema/node/node.js';

/** Values that a type finds by name, such as an enumeration's. Their identity matters, so they are never copied. */
export const constants = /* @__PURE__ */ new WeakSet<object>();

export const isObject = (value: unknown): value is Data => Object(value) === value;

export const isPlain = (value: unknown): value is Data =>
  isRecord(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));

/** Copies data at every depth, and passes each part through `finish`. Instances of other classes are shared. */
export function copy(value: unknown, finish?: (part: unknown, isCopy: boolean) => unknown): unknown {
  const each = (member: unknown): unknown => copy(member, finish);
  let made = value;
  if (isObject(value) && !constants.has(value)) {
    if (Array.isArray(value)) made = Array.from(value, each);
    else if (value instanceof Set) made = new Set([...value].map(each));
    else if (value instanceof Date) made = new Date(value);
    else if (ArrayBuffer.isView(value) && 'map' in value) made = (value as unknown as Uint8Array).map((n) => n);
    else if (isPlain(value)) made = Object.fromEntries(Object.entries(value).map(([key, part]) => [key, each(part)]));
  }
  return finish ? finish(made, isObject(value) && made !== value) : made;
}

/** A copy of a value that no node describes the inside of. It is frozen, as a change in it could not be checked. */
export const seal = (value: unknown): unknown =>
  copy(value, (part, isCopy) => (isCopy && !ArrayBuffer.isView(part) ? Object.freeze(part) : part));

/** JSON has neither sets nor big integers. */
export const toJSON = (value: unknown): unknown =>
  copy(value, (part) => (part instanceof Set ? [...part] : typeof part === 'bigint' ? `${part}` : part));

const partsOf = (value: unknown): object | undefined =>
  value instanceof Set ? [...value] : Array.isArray(value) || isPlain(value) ? value : undefined;

/** Whether a value is the node's `missing`, which stands unvalidated. */
export const isMissing = (node: SchemaNode, value: unknown): boolean => !node.required && same(value, node.missing);

function same(a: unknown, b: unknown): boolean {
  if (!isObject(a) || !isObject(b) || a === b) return Object.is(a, b);
  // Sizes first, so that a long collection is told apart at once.
  if (a.size !== b.size || a.length !== b.length || `${a.constructor?.name}` !== `${b.constructor?.name}`) return false;
  const [left, right] = [a, b].map((value) => partsOf(value) ?? (ArrayBuffer.isView(value) && value)) as Data[];
  if (!left || !right) return Symbol.toStringTag in a && 'equals' in a && `${a}` === `${b}`;
  return Object.keys({ ...left, ...right }).every((key) => same(left[key], right[key]));
}

/** The node of a container's member. In a variant, it is the chosen branch's. */
export function childOf(node: SchemaNode | undefined, value: object, key: string | number): SchemaNode | undefined {
  const children = node?.children ?? [];
  if (node?.typ.positional) return children[node.typ.repeats ? 0 : +key];
  const tag = (value as Data)[children[0]?.name as string];
  return children.find(({ name, branch = tag }) => name === key && branch === tag);
}
