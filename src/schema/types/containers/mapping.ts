import { message, type MessageLike } from '../../../i18n/message.js';
import { build, toChildren } from '../../node/build.js';
import { positionOf } from '../../node/children.js';
import { copyData, type Data, deeperThan, isRecord, own, put } from '../../values/data.js';
import type { TypeEntries } from '../../node/document-entry.js';
import type { Built, Children, MappingOf } from '../../node/infer.js';
import { failure, Invalid, orThrow } from '../../read/invalid.js';
import { limits, overLimit } from '../../read/limits.js';
import type { SchemaNode } from '../../node/node.js';
import type { NodeOptions } from '../../node/options.js';
import { readNode } from '../../read/read.js';
import type { Scope } from '../../read/scope.js';
import { drop, isAbsent, type Nil, nil } from '../../values/sentinels.js';
import { type Member, SchemaType } from '../type.js';
import { serializeMembers, withFailure } from './container.js';

export interface MappingOptions {
  /**
   * What happens to keys that no child has: they are left out (`'ignore'`, the default), kept (`'preserve'`), or
   * refused with an `UnsupportedFields` (`'raise'`).
   */
  unknown?: 'ignore' | 'raise' | 'preserve';
}

/** A mapping with `unknown: 'raise'` was given keys that it does not have. */
export class UnsupportedFields extends Invalid {
  /** The keys that were refused, with their values. */
  declare readonly fields: Readonly<Record<string, unknown>>;

  constructor(
    node: SchemaNode,
    fields: Readonly<Record<string, unknown>>,
    msg: MessageLike = message('Unrecognized keys in mapping: "${val}"', { val: Object.keys(fields).join(', ') }),
  ) {
    // Set apart, since it names keys and no values: there is no password in it to hide.
    super(node);
    this.fields = fields;
    this.msg = msg;
  }
}

const notAMapping = (node: SchemaNode, val: unknown): Invalid =>
  failure(node, message('"${val}" is not a mapping type', { val }));

function withUnknown(
  { unknown = 'ignore' }: MappingOptions,
  node: SchemaNode,
  given: Data,
  result: Data,
  depth: number,
): Data | Invalid {
  if (unknown === 'ignore') return result;
  const rest = { ...given };
  for (const child of node.children) delete rest[child.name];
  if (unknown === 'raise') return Object.keys(rest).length ? new UnsupportedFields(node, rest) : result;
  for (const [key, value] of Object.entries(rest)) {
    if (deeperThan(value, limits.depth - depth)) return failure(node, overLimit('depth'));
    put(result, key, copyData(value));
  }
  return result;
}

/** The type of `mapping()`. */
export class MappingType extends SchemaType<Data, MappingOptions> {
  static override readonly optionNames: readonly string[] = ['unknown'];
  /** @internal */
  static override readonly defaultWidget = 'mapping';
  override readonly positional = false;

  constructor(options?: MappingOptions) {
    super(options);
    if (!['ignore', 'raise', 'preserve'].includes(this.options.unknown ?? 'ignore')) {
      throw new TypeError(`unknown must be "ignore", "raise" or "preserve", not "${this.options.unknown}".`);
    }
  }

  override serialize(node: SchemaNode, appstruct: unknown): unknown {
    if (appstruct === null) return nil;
    const record = appstruct === nil ? {} : appstruct;
    if (!isRecord(record)) return orThrow(notAMapping(node, record));
    const result: Data = {};
    serializeMembers(node, this.cstructChildren(node, record)).forEach((cstruct, pos) => {
      if (cstruct !== drop) put(result, node.children[pos]!.name, cstruct);
    });
    return orThrow(withUnknown(this.options, node, record, result, 0));
  }

  override read(node: SchemaNode, cstruct: unknown, outer: Scope, at: number): Data | Nil | Invalid {
    if (!isRecord(cstruct)) return isAbsent(cstruct) ? nil : notAMapping(node, cstruct);
    if (outer.depth >= limits.depth) return failure(node, overLimit('depth'));
    const scope = outer.enter(node, cstruct, at);
    const result: Data = {};
    let error: Invalid | undefined;
    let pos = 0;
    // Keys mostly come in the schema's order, and an engine reads them much faster inside `for…in`.
    for (const key in cstruct) {
      const child = node.children[pos];
      if (!child || key !== child.name || !Object.prototype.hasOwnProperty.call(cstruct, key)) break;
      const value = readNode(child, cstruct[key], scope, pos);
      if (typeof value === 'object' && value instanceof Invalid) error = withFailure(error, scope, value, pos);
      else if (typeof value !== 'symbol' || value !== drop) put(result, child.name, value);
      pos++;
    }
    for (; pos < node.children.length; pos++) {
      const child = node.children[pos]!;
      const value = readNode(child, own(cstruct, child.name), scope, pos);
      if (typeof value === 'object' && value instanceof Invalid) error = withFailure(error, scope, value, pos);
      else if (typeof value !== 'symbol' || value !== drop) put(result, child.name, value);
    }
    const whole = withUnknown(this.options, node, cstruct, result, scope.depth);
    return whole === result ? (error ?? result) : whole;
  }

  override cstructChildren(node: SchemaNode, cstruct: unknown): unknown[] {
    return node.children.map(({ name }) => (isRecord(cstruct) ? own(cstruct, name) : nil));
  }

  override member(node: SchemaNode, step: string): Member | undefined {
    const pos = positionOf(node, step);
    return node.children[pos] && { node: node.children[pos], pos, key: step };
  }
}

type WithUnknown<T, O> = O extends { unknown: 'preserve' } ? T & Record<string, unknown> : T;

/** Makes a node for an object, with a child for each key. */
export function mapping<C extends Children, const O extends NodeOptions<MappingOf<C>> & MappingOptions>(
  children: C,
  options?: O,
): Built<WithUnknown<MappingOf<C>, O>, O, C> {
  return build(MappingType, options, toChildren(children));
}

export const inDocuments: TypeEntries = {
  mapping: { Type: MappingType, options: { children: 'array', unknown: 'string' }, family: 'other' },
};
