import { limits } from '../../schema/read/limits.js';
import { isRecord } from '../../schema/values/data.js';
import { isAbsent } from '../../schema/values/sentinels.js';

/** A value that comes through `JSON.stringify` and `JSON.parse` unchanged. */
export type JSONValue = string | number | boolean | null | JSONValue[] | { [key: string]: JSONValue };

export type Path = readonly (string | number)[];

export function refuse(path: Path, problem: string, cause?: unknown): never {
  const place = path.length ? `"${path.slice(0, 20).join('.')}"` : 'The value';
  throw new TypeError(`${place} cannot be written as JSON: ${problem}.`, { cause });
}

/** A list's own nesting comes on top of the schema's. */
export function assertShallow(path: Path): void {
  if (path.length > 2 * limits.depth) refuse(path, 'it is circular, or nests too deeply');
}

/** Writes each member of a record that has a value. `null` is one. */
export function eachMember(
  entries: readonly (readonly [string, unknown])[],
  write: (member: unknown, key: string) => JSONValue,
): JSONValue {
  const given = entries.filter(([, member]) => member === null || !isAbsent(member));
  return Object.fromEntries(given.map(([key, member]) => [key, write(member, key)]));
}

/**
 * Copies data whose inside no node converts, and refuses what JSON would lose. `readsText` says that a `Date` or a
 * `bigint` in it will be read back from its text.
 */
export function plain(value: unknown, path: Path, readsText = false): JSONValue {
  assertShallow(path);
  const each = (member: unknown, key: string | number): JSONValue => plain(member, [...path, key], readsText);
  if (isAbsent(value)) return null;
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  // Adding zero turns -0 into 0, as JSON does.
  if (Number.isFinite(value)) return (value as number) + 0;
  if (Array.isArray(value) || value instanceof Set) return Array.from(value, each);
  if (readsText && typeof value === 'bigint') return `${value}`;
  if (readsText && value instanceof Date && !isNaN(+value)) return value.toISOString();
  if (value instanceof Blob) refuseFile(path, (value as File).name);
  if (!isRecord(value) || ![Object.prototype, null].includes(Object.getPrototypeOf(value)))
    refuse(path, `JSON has no ${typeof value === 'number' ? value : Object(value).constructor?.name}`);
  if (!(value.file instanceof Blob && 'filename' in value)) return eachMember(Object.entries(value), each);
  if (!value.uid) refuseFile(path, value.filename);
  return eachMember(Object.entries({ ...value, file: undefined }), each);
}

function refuseFile(path: Path, name: unknown = ''): never {
  return refuse(
    path,
    `the file "${name}" has no uid. Give its widget an "upload" function, or post the form with "action" or "ajax"`,
  );
}
