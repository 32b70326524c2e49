import { nil } from './sentinels.js';

export type Data = Record<string, unknown>;

/** An object of named values: a plain one or an instance, but no array, set, date or file. */
export function isRecord(value: unknown): value is Data {
  if (typeof value !== 'object' || value === null) return false;
  return value.constructor === Object || Object.prototype.toString.call(value) === '[object Object]';
}

/** Reads an own property, so that names such as `constructor` are ordinary. Gives `nil` for none. */
export function own(record: object, key: string | number): unknown {
  const value = (record as Data)[key];
  return value !== undefined && Object.hasOwn(record, key) ? value : nil;
}

/** Writes an own property, so that `__proto__` is an ordinary name. */
export function put(record: object, key: string | number, value: unknown): void {
  if (key === '__proto__') define(record, key, value);
  else (record as Data)[key] = value;
}

export function define(record: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(record, key, { value, writable: true, enumerable: true, configurable: true });
}

/** Copies arrays, sets and plain objects at every depth. Anything else is shared. */
export function copyData<T>(value: T): T {
  if (Array.isArray(value)) return value.map(copyData) as T;
  if (value instanceof Set) return new Set(value) as T;
  if (!isRecord(value) || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, copyData(member)])) as T;
}

/** Whether data nests more than `levels` deep. Circular data does. */
export function deeperThan(value: unknown, levels: number): boolean {
  if (!Array.isArray(value) && !isRecord(value)) return false;
  if (levels <= 0) return true;
  if (Array.isArray(value)) return value.some((member) => deeperThan(member, levels - 1));
  for (const key in value) {
    const member = value[key];
    if (typeof member === 'object' && Object.hasOwn(value, key) && deeperThan(member, levels - 1)) return true;
  }
  return false;
}

/** The members of an array, set or other iterable object. Text is not a collection. */
export function toArray(value: unknown): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value;
  return typeof value === 'object' && value && Symbol.iterator in value ? [...(value as Iterable<unknown>)] : undefined;
}
