import { type Data, isRecord, put } from '../../schema/values/data.js';
import { drop, nil } from '../../schema/values/sentinels.js';

// Writes a cstruct as JSON. What JSON lacks is `{ "$": [kind, value] }`, and so is a record that has a key `$`.

/** Stands in a cstruct for the JSON that a node of a JSON Schema has loaded, since its cstruct does not say it all. */
export class LoadedJSON {
  constructor(readonly json: unknown) {}
}

const tagged = (kind: string, value?: unknown): unknown => ({ $: value === undefined ? [kind] : [kind, value] });

const isLeftOut = (value: unknown): boolean =>
  value === undefined || (typeof value === 'object' && value instanceof Blob);

/** Throws a `TypeError` for a value that could not be read back. A file's contents are left out. */
export function pack(value: unknown): unknown {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return value;
  if (value === nil || value === drop) return tagged(value === nil ? 'nil' : 'drop');
  if (isLeftOut(value)) return tagged('undefined');
  if (typeof value === 'number') return Number.isFinite(value) ? value : tagged('number', `${value}`);
  if (typeof value === 'bigint') return tagged('bigint', `${value}`);
  if (Array.isArray(value)) return Array.from(value, pack);
  if (value instanceof Set) return tagged('Set', [...value].map(pack));
  if (value instanceof Date) return tagged('Date', pack(value.getTime()));
  if (value instanceof LoadedJSON) return tagged('json', pack(value.json));
  if (!isRecord(value) || ![Object.prototype, null].includes(Object.getPrototypeOf(value)))
    throw new TypeError('The value cannot be written as JSON.');
  const record: Data = {};
  for (const key of Object.keys(value)) if (!isLeftOut(value[key])) put(record, key, pack(value[key]));
  return Object.hasOwn(record, '$') ? tagged('record', Object.entries(record)) : record;
}

const unpackEntries = (entries: [string, unknown][]): unknown =>
  Object.fromEntries(entries.map(([key, member]) => [key, unpack(member)]));

const READERS: Record<string, (value: never) => unknown> = {
  nil: () => nil,
  drop: () => drop,
  undefined: () => undefined,
  number: Number,
  bigint: BigInt,
  Set: (members: unknown[]) => new Set(members.map(unpack)),
  Date: (time) => new Date(unpack(time) as number),
  json: (json) => new LoadedJSON(unpack(json)),
  record: unpackEntries,
};

export function unpack(json: unknown): unknown {
  if (Array.isArray(json)) return json.map(unpack);
  if (!isRecord(json)) return json;
  if (!Object.hasOwn(json, '$')) return unpackEntries(Object.entries(json));
  const [kind, value] = json.$ as [string, never];
  return READERS[kind]!(value);
}
