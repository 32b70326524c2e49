import type { Data } from './data.js';

/** The members of a record that are worked out one by one. */
export interface LazyMembers {
  /** Every name that may be a key. */
  names(): Iterable<string>;
  has(name: string): boolean;
  get(name: string): unknown;
}

/** A record that reads like a plain object, and works out only the members that are asked for. Writes have no effect. */
export function lazyRecord(members: LazyMembers): Data {
  const isKey = (key: string | symbol): key is string => typeof key === 'string' && members.has(key);
  return new Proxy<Data>(
    {},
    {
      get: (_, key) => (typeof key === 'string' ? members.get(key) : undefined),
      has: (_, key) => isKey(key),
      ownKeys: () => [...new Set(members.names())].filter(isKey),
      getOwnPropertyDescriptor: (_, key) =>
        isKey(key) ? { value: members.get(key), writable: true, enumerable: true, configurable: true } : undefined,
      set: () => true,
    },
  );
}
