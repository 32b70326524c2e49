import { type Data, isRecord } from '../../schema/values/data.js';
import { limits } from '../../schema/read/limits.js';
import type { SchemaNode } from '../../schema/node/node.js';
import { nil } from '../../schema/values/sentinels.js';
import { Temporal } from '../../schema/values/temporal.js';
import { cellOf } from '../cell.js';
import { isContent } from '../protocol.js';
import { DEFAULT_MODULE, modules, type Registry } from '../registry.js';
import { readStored, StoredCstruct } from './stored-cstruct.js';
import type { AnyContentType } from '../types.js';
import { versionsOf } from './versions.js';
import { childOf, isObject, isPlain, type Shared } from '../values.js';

// A stored format: what is written here must open for ever. What JSON lacks is `{ "$": kind, "value": … }`, and a key
// of the data that starts with `$` gets one more.

/** The options of `dumps` and `loads`. */
export interface DumpOptions {
  /** Where the types are. By default, in the registries that `hookImport` has published. */
  registry?: Registry;
}

type Path = (string | number)[];

const TYPED_ARRAY = /^(Big)?(Int|Uint|Float)\d+(Clamped)?Array$/;
const TEMPORAL = /^Temporal\.(Plain\w+|ZonedDateTime|Instant|Duration)$/;

/** Stands for the nodes of an earlier version, which the program no longer has. */
const OLD_SCHEMA = /* @__PURE__ */ Symbol('old schema');

const placeOf = (path: Path): string => (path.length ? `"${path.slice(0, 20).join('.')}"` : 'the value');

function refuse(job: string, path: Path, problem: string): never {
  throw new TypeError(`${job}: ${placeOf(path)} ${problem}.`);
}

// A list's own nesting comes on top of the schema's.
const isTooDeep = (path: Path): boolean => path.length > 3 * limits.depth;

/** Writes content, or data that holds content, as JSON that `loads` reads back. */
export function dumps(value: unknown, { registry }: DumpOptions = {}): string {
  const write = (value: unknown, path: Path, node?: SchemaNode, constants?: Shared): unknown => {
    if (isTooDeep(path)) refuse('dumps', path, 'is circular, or nests too deeply');
    const each = (member: unknown, key: string | number): unknown =>
      write(member, [...path, key], childOf(node, value as object, key), constants);
    const tagged = ($: string, value?: unknown): Data => ({ $, value });
    if (value === undefined || value === nil) return tagged(value ? 'nil' : 'undefined');
    if (typeof value === 'bigint') return tagged('bigint', `${value}`);
    if (typeof value === 'number') {
      if (Object.is(value, -0)) return tagged('number', '-0');
      return isFinite(value) ? value : tagged('number', `${value}`);
    }
    if (!isObject(value) && typeof value !== 'symbol') return value;
    if (isContent(value)) {
      const type = value.constructor as AnyContentType;
      const { name } = type;
      const module = registry
        ? registry.getContentType(name) === type && (type.module ?? DEFAULT_MODULE)
        : [type.module!, ...modules.keys()].find((module) => modules.get(module)?.[name] === type);
      if (!module) {
        refuse('dumps', path, `is a "${name}", which ${registry ? 'the registry lacks' : 'no hooked registry has'}`);
      }
      const fields = write(value.appstruct(), path, type.schema, cellOf(value)?.learned.constants);
      const version = versionsOf(type).current;
      // A kind of its own, which a release that knows no versions refuses, and so cannot mistake for the first.
      if (version > 1) return { $: 'versioned', module, type: name, version, value: fields };
      return { $: 'content', module, type: name, value: fields };
    }
    const kind = {}.toString.call(value).slice(8, -1);
    if (!node || !constants?.has(value as object)) {
      if (Array.isArray(value)) return Array.from(value, each);
      if (value instanceof Set) return tagged('Set', [...value].map(each));
      if (value instanceof Date && !isNaN(value.getTime())) return tagged('Date', value.toISOString());
      if (TYPED_ARRAY.test(kind)) return tagged(kind, Array.from(value as never, each));
      if (TEMPORAL.test(kind)) return tagged(kind, String(value));
      if (isPlain(value)) {
        return Object.fromEntries(
          Object.entries(value).map(([key, member]) => [key.replace(/^\$/, '$$$$'), each(member, key)]),
        );
      }
    }
    // Only its type knows how to make this value again.
    if (node) return tagged('cstruct', write(node.typ.serialize(node, value), path));
    return refuse('dumps', path, `is a ${Object(value).constructor?.name ?? kind}, which cannot be written`);
  };
  return JSON.stringify({ limone: 1, value: write(value, []) });
}

/**
 * Reads what `dumps` wrote. Content of an earlier version goes through its type's `migrations`, the innermost first.
 * Then it is validated, so content that does not fit its schema throws `Invalid`.
 */
export function loads(text: string, { registry }: DumpOptions = {}): unknown {
  const readContent = (json: Data, path: Path): unknown => {
    const { module, type: name } = json as Record<string, string>;
    const type = registry ? registry.getContentType(name!) : modules.get(module!)?.[name!];
    const lack = `is not registered${registry ? '' : ' and hooked'}`;
    if (!type) refuse('loads', path, `is a "${name}" of the module "${module}", which ${lack}`);
    const versions = versionsOf(type);
    const version = json.$ === 'content' ? 1 : json.version;
    if (version === versions.current) return type.fromAppstruct(read(json.value, path, type.schema) as Data);
    const subject = `loads: ${path.length ? `at ${placeOf(path)}, ` : ''}a "${name}"`;
    const fields = versions.migrate(read(json.value, path, OLD_SCHEMA), version, subject);
    const stray = (at: Path): never =>
      refuse(
        'loads',
        at,
        `is no field of version ${versions.current} of "${name}", but holds a value of version ${version}`,
      );
    return type.fromAppstruct(readStored(fields, type.schema, path, stray) as Data);
  };
  const read = (json: unknown, path: Path, node?: SchemaNode | typeof OLD_SCHEMA): unknown => {
    if (isTooDeep(path)) refuse('loads', path, 'nests too deeply');
    if (!isObject(json)) return json;
    const memberOf = (record: object, key: string | number): typeof node =>
      node === OLD_SCHEMA ? node : childOf(node, record, key);
    const each = (member: unknown, key: string | number): unknown => read(member, [...path, key], memberOf(json, key));
    if (Array.isArray(json)) return json.map(each);
    if (!('$' in json)) {
      const entries = Object.entries(json).map(([key, member]) => [key.replace(/^\$/, ''), member] as const);
      // A variant's branch is found by its tag, so the keys must be the data's own.
      const record = Object.fromEntries(entries);
      return Object.fromEntries(
        entries.map(([key, member]) => [key, read(member, [...path, key], memberOf(record, key))]),
      );
    }
    const { $: kind, value } = json as Record<string, string>;
    if (kind === 'nil') return nil;
    if (kind === 'undefined') return undefined;
    if ((kind === 'content' || kind === 'versioned') && isRecord(value) && !('$' in value))
      return readContent(json, path);
    if (kind === 'cstruct' && node) {
      const cstruct = read(value, [...path, 0]);
      return node === OLD_SCHEMA ? new StoredCstruct(cstruct) : node.typ.deserialize(node, cstruct);
    }
    const members = Array.isArray(value) && value.map(each);
    try {
      if (kind === 'Set' && members) return new Set(members);
      if (members && TYPED_ARRAY.test(kind!)) return new globalThis[kind as 'Int8Array'](members as number[]);
      if (kind === 'Date' && new Date(value!).toISOString() === value) return new Date(value);
      if (kind === 'number' && /^(NaN|-0|-?Infinity)$/.test(value!)) return +value!;
      if (kind === 'bigint' && /^-?\d+$/.test(value!)) return BigInt(value!);
      if (TEMPORAL.test(kind!)) return Temporal[kind!.slice(9) as 'Instant'].from(value!);
    } catch {
      // Refused below, with its place.
    }
    return refuse('loads', path, `is no valid ${JSON.stringify(kind)}`);
  };
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (cause) {
    throw new TypeError('loads: the text is not JSON.', { cause });
  }
  const version = isRecord(json) && json.limone;
  if (version === 1 && 'value' in (json as Data)) return read((json as Data).value, []);
  throw new TypeError(
    typeof version === 'number' && version > 1
      ? `loads: the text has format version ${version}, and this release reads 1. Upgrade limone-forms.`
      : 'loads: the text was not written by dumps().',
  );
}
