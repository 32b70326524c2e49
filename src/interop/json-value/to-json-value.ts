import { type ContentTypeLike, isContent, isContentType } from '../../content/protocol.js';
import type { Typed } from '../../schema/node/infer.js';
import { isNode } from '../../schema/node/is-node.js';
import { BaseNode, type SchemaNode } from '../../schema/node/node.js';
import { attempt, Invalid } from '../../schema/read/invalid.js';
import { PAST_CONDITION, readNode } from '../../schema/read/read.js';
import { RunLog, Scope } from '../../schema/read/scope.js';
import { SchemaType } from '../../schema/types/type.js';
import { type Data, isRecord, own } from '../../schema/values/data.js';
import { isSame } from '../../schema/values/same.js';
import { isAbsent } from '../../schema/values/sentinels.js';
import type { Temporal } from '../../schema/values/temporal.js';
import { keeperOf } from '../json-schema/keeper.js';
import { assertShallow, eachMember, type JSONValue, type Path, plain, refuse } from './plain.js';

/**
 * Turns an appstruct or a content object into plain JSON, which the schema's `deserialize` reads back.
 *
 * Numbers, booleans and `null` stay as they are, and a set becomes an array. Decimals and big integers are text. So are
 * dates and times, in ISO 8601 unless the node has a `format`. A custom type gives its cstruct. A file becomes its
 * `uid`, `filename` and other details, with no contents. No default is filled in.
 *
 * It throws a `TypeError` that names the field if anything would be lost, such as a chosen file that has no `uid`.
 */
export function toJSONValue(schema: Typed | ContentTypeLike<Typed>, appstruct: unknown): JSONValue {
  const node: unknown = isContentType(schema) ? schema.schema : schema;
  if (!isNode(node)) throw new TypeError('toJSONValue needs a schema node or a content type, and then the value.');
  return write(node, isContent(appstruct) ? appstruct.appstruct() : appstruct, []);
}

function write(node: SchemaNode, value: unknown, path: Path): JSONValue {
  assertShallow(path);
  if (isAbsent(value)) return null;
  // What a JSON Schema describes is JSON already. Another library's schema adds dates and big integers.
  if (keeperOf(node)) return plain(value, path, true);
  if (node.required || !isSame(value, node.missing)) return convert(node, value, path);
  // A `missing` need not fit its node. Then only the lack of a value brings it back.
  try {
    const json = convert(node, value, path);
    return readNode(node, json, new Scope(new RunLog()), 0, PAST_CONDITION) instanceof Invalid ? null : json;
  } catch {
    return null;
  }
}

function convert(node: SchemaNode, value: unknown, path: Path): JSONValue {
  const { typ, children } = node;
  const hasOwnWriter = node.serialize !== BaseNode.prototype.serialize;
  const isBuiltIn = !hasOwnWriter && typ.deserialize === SchemaType.prototype.deserialize;
  if (isBuiltIn && typ.positional === false && isRecord(value)) return writeMapping(node, value, path);
  if (isBuiltIn && typ.positional && Array.isArray(value) && (typ.repeats || value.length === children.length))
    return Array.from(value, (member, pos) => write(children[typ.repeats ? 0 : pos]!, member, [...path, pos]));
  if (!hasOwnWriter && readsAsItIs(node, value)) return plain(value, path);
  const cstruct = attempt(() => node.serialize(value));
  if (cstruct instanceof Invalid) refuse(path, Object.values(cstruct.asdict()).join('; '), cstruct);
  // Old dates have offsets with seconds, which most parsers refuse.
  const hasOddOffset = typ.notation === 'dateTime' && /T.*[+-]\d\d:\d\d:\d\d$/.test(`${cstruct}`);
  if (!hasOddOffset || !isBuiltIn || (typ.options as Data).format) return plain(cstruct, path);
  return `${(typ.deserialize(node, cstruct) as Temporal.ZonedDateTime).toInstant()}`;
}

function writeMapping(node: SchemaNode, record: Data, path: Path): JSONValue {
  // In a variant, the first child names the branch whose children count.
  const tag = own(record, node.children[0]?.name ?? '');
  const children = new Map(node.children.filter(({ branch = tag }) => branch === tag).map((one) => [one.name, one]));
  const keepsUnknown = (node.typ.options as Data).unknown === 'preserve';
  return eachMember(
    Object.entries(record).filter(([key]) => keepsUnknown || children.has(key)),
    (member, key) =>
      children.has(key) ? write(children.get(key)!, member, [...path, key]) : plain(member, [...path, key]),
  );
}

/** Whether a text, number or boolean needs no converting, as its type reads it back the same. */
function readsAsItIs(node: SchemaNode, value: unknown): boolean {
  if (typeof value !== 'string' && typeof value !== 'boolean' && !Number.isFinite(value)) return false;
  try {
    return node.typ.deserialize(node, value) === value;
  } catch {
    return false;
  }
}
