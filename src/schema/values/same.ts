const isPlain = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || ArrayBuffer.isView(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);

/** Equal as plain data. An instance of any class but `Set`, `Date` and the typed arrays is equal only to itself. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (a instanceof Set && b instanceof Set) return isSame([...a], [...b]);
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime());
  if (!isPlain(a) || !isPlain(b)) return false;
  return Object.keys(a).length === Object.keys(b).length && Object.keys(a).every((key) => isSame(a[key], b[key]));
}
