import { message } from '../../i18n/message.js';
import { build, toChild } from '../build.js';
import { toArray } from '../data.js';
import type { Appstruct, Built, NameOf, Typed } from '../infer.js';
import { failure, Invalid, orThrow } from '../invalid.js';
import { limits, overLimit } from '../limits.js';
import type { SchemaNode } from '../node.js';
import type { NodeOptions } from '../options.js';
import { readMember } from '../read.js';
import type { Scope } from '../scope.js';
import { drop, isAbsent, type Nil, nil } from '../sentinels.js';
import { type Member, SchemaType } from '../type.js';
import { serializeMembers } from './container.js';

export interface SequenceOptions {
  /** Takes a single value as a sequence of one. */
  acceptScalar?: boolean;
}

function itemOf({ children, name }: SchemaNode): SchemaNode {
  if (children.length !== 1) throw new TypeError(`The sequence "${name}" needs one child, and has ${children.length}.`);
  return children[0]!;
}

export class SequenceType extends SchemaType<unknown[], SequenceOptions> {
  static override readonly optionNames: readonly string[] = ['acceptScalar'];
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
    return serializeMembers(node, rows, () => itemOf(node)).filter((row) => row !== drop);
  }

  override read(node: SchemaNode, cstruct: unknown, outer: Scope, at: number): unknown[] | Nil | Invalid {
    if (isAbsent(cstruct)) return nil;
    const rows = this.rowsOf(node, cstruct);
    if (!Array.isArray(rows)) return rows as Invalid;
    if (outer.depth >= limits.depth) return failure(node, overLimit('depth'));
    const scope = outer.enter(node, rows, at);
    const item = itemOf(node);
    const result: unknown[] = [];
    let error: Invalid | undefined;
    for (let pos = 0; pos < rows.length; pos++) {
      const value = readMember(item, rows[pos], scope, pos);
      if (typeof value === 'object' && value instanceof Invalid) (error ??= failure(node)).add(value, pos);
      else if (value !== drop) result.push(value);
    }
    return error ?? result;
  }

  override cstructChildren(_node: SchemaNode, cstruct: unknown): unknown[] {
    return [...(toArray(cstruct) ?? [])];
  }

  override member(node: SchemaNode, step: string): Member | undefined {
    return /^\d+$/.test(step) && +step < limits.rows ? { node: itemOf(node), pos: +step, key: +step } : undefined;
  }
}

export type ItemChildren<I> = { [K in '*' | Exclude<NameOf<I> & string, ''>]: I };

export function sequence<I extends Typed, const O extends NodeOptions<Appstruct<I>[]> & SequenceOptions>(
  item: I,
  options?: O,
): Built<Appstruct<I>[], O, ItemChildren<I>> {
  return build(SequenceType, options, [toChild(item)]);
}
