import { message } from '../../../i18n/message.js';
import { build, toChild } from '../../node/build.js';
import { toArray } from '../../values/data.js';
import type { TypeEntries } from '../../node/document-entry.js';
import type { Appstruct, Built, NameOf, Typed } from '../../node/infer.js';
import { failure, type Invalid, orThrow } from '../../read/invalid.js';
import { limits, overLimit } from '../../read/limits.js';
import type { SchemaNode } from '../../node/node.js';
import type { NodeOptions } from '../../node/options.js';
import type { Scope } from '../../read/scope.js';
import { drop, isAbsent, type Nil, nil } from '../../values/sentinels.js';
import { type Member, SchemaType } from '../type.js';
import { readMembers, serializeMembers } from './container.js';

export interface SequenceOptions {
  /** Takes a single value as a sequence of one. */
  acceptScalar?: boolean;
}

function itemOf(node: SchemaNode): SchemaNode {
  if (node.children.length !== 1) throw new TypeError(`The sequence "${node.name}" must have one child.`);
  return node.children[0]!;
}

/** The type of `sequence()`. */
export class SequenceType extends SchemaType<unknown[], SequenceOptions> {
  static override readonly optionNames: readonly string[] = ['acceptScalar'];
  /** @internal */
  static override readonly defaultWidget = 'sequence';
  override readonly positional = true;
  override readonly repeats = true;

  private rowsOf(node: SchemaNode, val: unknown): readonly unknown[] | Invalid {
    const rows = toArray(val) ?? (this.options.acceptScalar ? [val] : undefined);
    if (!rows) return failure(node, message('"${val}" is not iterable', { val }));
    return rows.length > limits.rows ? failure(node, overLimit('rows')) : rows;
  }

  override serialize(node: SchemaNode, appstruct: unknown): unknown {
    if (isAbsent(appstruct)) return nil;
    const rows = orThrow(this.rowsOf(node, appstruct));
    return serializeMembers(node, rows, itemOf(node)).filter((row) => row !== drop);
  }

  override read(node: SchemaNode, cstruct: unknown, outer: Scope, at: number): unknown[] | Nil | Invalid {
    return isAbsent(cstruct) ? nil : readMembers(node, this.rowsOf(node, cstruct), outer, at, itemOf(node));
  }

  override cstructChildren(_node: SchemaNode, cstruct: unknown): unknown[] {
    return [...(toArray(cstruct) ?? [])];
  }

  override member(node: SchemaNode, step: string): Member | undefined {
    return /^\d+$/.test(step) && +step < limits.rows ? { node: itemOf(node), pos: +step, key: +step } : undefined;
  }
}

export type ItemChildren<I> = { [K in '*' | Exclude<NameOf<I> & string, ''>]: I };

/** Makes a node for an array of any length. `item` describes each row. */
export function sequence<I extends Typed, const O extends NodeOptions<Appstruct<I>[]> & SequenceOptions>(
  item: I,
  options?: O,
): Built<Appstruct<I>[], O, ItemChildren<I>> {
  return build(SequenceType, options, [toChild(item)]);
}

export const inDocuments: TypeEntries = {
  sequence: { Type: SequenceType, options: { children: 'array!', acceptScalar: 'boolean' }, family: 'list' },
};
