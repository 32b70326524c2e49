import { showValue } from '../../i18n/message.js';
import { type Data, isRecord } from '../../schema/values/data.js';
import { attempt, Invalid } from '../../schema/read/invalid.js';
import { limits } from '../../schema/read/limits.js';
import type { SchemaNode } from '../../schema/node/node.js';
import { drop, nil } from '../../schema/values/sentinels.js';
import type { SchemaType } from '../../schema/types/type.js';
import { SetType } from '../../schema/types/containers/collections.js';
import { DecimalType } from '../../schema/types/decimal.js';
import { TemporalType } from '../../schema/types/dates/temporal.js';
import type { Place } from './place.js';

export const mapValues = (record: object, change: (value: unknown, key: string) => unknown): Data =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));

/** Gives the node that a lazy one stands for, if it is made yet, and any other as it is. */
export type Resolve = (node?: SchemaNode) => SchemaNode | undefined;

/** Reads JSON as a value of a node. Unless `strict`, it may be of another type, as a `missing` may. */
export function valueReader(
  resolve: Resolve,
): (of: SchemaNode, json: unknown, at: Place, strict: boolean | 'bound') => unknown {
  // Looking a child up by its name would otherwise take quadratic time over a wide mapping.
  const indexes = new Map<SchemaNode, Map<string, SchemaNode>>();

  return function read(of: SchemaNode | undefined, json: unknown, at: Place, strict: boolean | 'bound'): unknown {
    if (isRecord(json) && Object.keys(json).join() === '$') return at.pick('sentinel', { drop, nil }, json.$);
    const node = resolve(of);
    if (!node || json === null) return json;
    const { typ, children } = node;
    if (json === '') {
      if (strict) at.guard(() => typ.serialize(node, json));
      return json;
    }
    const options = typ.options as Data;
    if (typ.positional && Array.isArray(json)) {
      if (strict && !typ.repeats && json.length !== children.length) at.fail(`expected ${children.length} members.`);
      return json.map((member, pos) => read(children[typ.repeats ? 0 : pos], member, at.at(pos), strict));
    }
    if (typ.positional === false && isRecord(json)) {
      if (!indexes.has(node)) indexes.set(node, new Map());
      // The branches of a variant may each have a child of one name.
      const index = indexes.get(node)!;
      if (!index.size) for (const child of children) index.set(`${child.branch ?? ''}/${child.name}`, child);
      const branch = options.tag && json[options.tag as string];
      return mapValues(json, (member, key) =>
        read(index.get(`/${key}`) ?? index.get(`${branch}/${key}`), member, at.at(key), strict),
      );
    }
    if (typ instanceof SetType && Array.isArray(json)) return new Set(json);
    return at.guard(() => {
      const isText = typeof json === 'string';
      const isDecimal = typ instanceof DecimalType;
      // A bound of an integer need not be whole, and neither need its `missing`.
      if (strict !== true && typeof json === 'number' && typ.notation === 'integer' && json % 1) return json;
      const converts = isText
        ? isDecimal || typ instanceof TemporalType || options.big || (strict && typ.notation)
        : typeof json === 'number' && (isDecimal || options.big);
      if (converts) {
        // Documents hold ISO and exact text, whatever the type's own format or rounding is.
        const Plain = (isDecimal ? DecimalType : typ.constructor) as typeof SchemaType;
        const value = attempt(() =>
          new Plain(isDecimal ? {} : { ...options, format: undefined }).deserialize(node, json),
        );
        return value instanceof Invalid
          ? at.fail(`${value.msg}. Write "${showValue(json)}" as ISO or decimal text.`)
          : value;
      }
      if (strict && !options.format) typ.serialize(node, json);
      return json;
    });
  };
}

/** Writes a value as JSON. With `plain`, only what is JSON already passes, as nothing would turn it back. */
export function toJSON(value: unknown, at: Place, plain?: boolean, depth = 0): unknown {
  at.limit('depth', depth > limits.depth);
  const write = (member: unknown, step: string | number): unknown => toJSON(member, at.at(step), plain, depth + 1);
  if (value === null || ['string', 'boolean'].includes(typeof value) || Number.isFinite(value)) return value;
  if (Array.isArray(value) || (!plain && value instanceof Set)) return [...value].map(write);
  if (isRecord(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value))) {
    return mapValues(Object.fromEntries(Object.entries(value).filter(([, member]) => member !== undefined)), write);
  }
  if (!plain) {
    if (value === drop || value === nil) return { $: value === drop ? 'drop' : 'nil' };
    if (typeof value === 'bigint') return `${value}`;
    const { toJSON: convert, timeZoneId } = Object(value) as { toJSON?(): unknown; timeZoneId?: string };
    const json = convert && at.guard(() => convert.call(value));
    // A zone that only repeats the offset is left out, as most readers of ISO text take none.
    if (timeZoneId) return (json as string).replace(/\[(UTC|[+-].*)\]/, '');
    if (convert) return toJSON(json, at, plain, depth + 1);
  }
  return at.fail(`this ${typeof value} cannot be written as JSON.`);
}
