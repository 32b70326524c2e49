import { message } from '../../../i18n/message.js';
import { build, toChild, toChildren } from '../../node/build.js';
import { positionOf } from '../../node/children.js';
import { own, toArray } from '../../values/data.js';
import type { TypeEntries } from '../../node/document-entry.js';
import type { Built, Children, Typed } from '../../node/infer.js';
import { failure, type Invalid, orThrow } from '../../read/invalid.js';
import type { SchemaNode } from '../../node/node.js';
import type { NodeOptions } from '../../node/options.js';
import type { Scope } from '../../read/scope.js';
import { drop, isAbsent, type Nil, nil } from '../../values/sentinels.js';
import { type Member, SchemaType } from '../type.js';
import { readMembers, serializeMembers } from './container.js';
import type { ListedChildren, TupleOf, TupleOfList } from './tuple-infer.js';

function membersOf(node: SchemaNode, val: unknown): readonly unknown[] | Invalid {
  const members = toArray(val);
  if (!members) return failure(node, message('"${val}" is not iterable', { val }));
  if (members.length === node.children.length) return members;
  return failure(
    node,
    message('"${val}" has an incorrect number of elements (expected ${exp}, was ${was})', {
      val,
      exp: node.children.length,
      was: members.length,
    }),
  );
}

/** The type of `tuple()`. A member that is dropped or hidden keeps its place, as `undefined`. */
export class TupleType extends SchemaType<unknown[]> {
  /** @internal */
  static override readonly defaultWidget = 'tuple';
  override readonly positional = true;

  override serialize(node: SchemaNode, appstruct: unknown): unknown {
    if (isAbsent(appstruct)) return nil;
    const members = serializeMembers(node, orThrow(membersOf(node, appstruct)));
    return members.map((member) => (member === drop ? nil : member));
  }

  override read(node: SchemaNode, cstruct: unknown, outer: Scope, at: number): unknown[] | Nil | Invalid {
    return isAbsent(cstruct) ? nil : readMembers(node, membersOf(node, cstruct), outer, at);
  }

  override cstructChildren(node: SchemaNode, cstruct: unknown): unknown[] {
    const members = toArray(cstruct) ?? [];
    return node.children.map((_, pos) => own(members, pos));
  }

  override member(node: SchemaNode, step: string): Member | undefined {
    const named = positionOf(node, step);
    const pos = named < 0 && /^\d+$/.test(step) ? +step : named;
    return node.children[pos] && { node: node.children[pos], pos, key: pos };
  }
}

/** Makes a node for an array of fixed length. Give its members in order, as a list or as an object that names them. */
export function tuple<const L extends readonly Typed[], const O extends NodeOptions<TupleOfList<L>>>(
  members: L,
  options?: O,
): Built<TupleOfList<L>, O, ListedChildren<L>>;
export function tuple<C extends Children, const O extends NodeOptions<TupleOf<C>>>(
  members: C,
  options?: O,
): Built<TupleOf<C>, O, C>;
export function tuple(members: Children | readonly Typed[], options?: object): SchemaNode {
  const children = Array.isArray(members) ? members.map((member) => toChild(member)) : toChildren(members as Children);
  return build(TupleType, options, children);
}

export const inDocuments: TypeEntries = {
  tuple: { Type: TupleType, options: { children: 'array' }, family: 'list' },
};
