import { message } from '../../../i18n/message.js';
import { build } from '../../node/build.js';
import { deeperThan, toArray } from '../../values/data.js';
import type { TypeEntries } from '../../node/document-entry.js';
import type { Built } from '../../node/infer.js';
import { failure, type Invalid, orThrow } from '../../read/invalid.js';
import { limits, overLimit } from '../../read/limits.js';
import type { SchemaNode } from '../../node/node.js';
import type { NodeOptions } from '../../node/options.js';
import { isAbsent, type Nil, nil } from '../../values/sentinels.js';
import { SchemaType } from '../type.js';

/** Holds its members as they come, with no child to convert them. */
abstract class CollectionType<T> extends SchemaType<T> {
  protected abstract collect(members: readonly unknown[]): T;

  override serialize(node: SchemaNode, appstruct: unknown): unknown {
    return orThrow(this.read(node, appstruct));
  }

  override read(node: SchemaNode, cstruct: unknown): T | Nil | Invalid {
    if (isAbsent(cstruct)) return nil;
    const members = toArray(cstruct);
    if (!members) return failure(node, message('${val} is not iterable', { val: cstruct }));
    if (members.length > limits.rows) return failure(node, overLimit('rows'));
    return deeperThan(members, limits.depth) ? failure(node, overLimit('depth')) : this.collect(members);
  }
}

/** The type of `set()`. */
export class SetType extends CollectionType<Set<unknown>> {
  /** @internal */
  static override readonly defaultWidget = 'checkboxChoice';

  protected collect(members: readonly unknown[]): Set<unknown> {
    return new Set(members);
  }
}

/** The type of `list()`. */
export class ListType extends CollectionType<unknown[]> {
  /** @internal */
  static override readonly defaultWidget = 'checkboxChoice';

  protected collect(members: readonly unknown[]): unknown[] {
    return [...members];
  }
}

/** Makes a node for a `Set` whose members stay as they come. They are `unknown` until `containsOnly` narrows them. */
export function set<const O extends NodeOptions<Set<unknown>>>(options?: O): Built<Set<unknown>, O> {
  return build(SetType, options);
}

/** Makes a node for an array whose members stay as they come. With `containsOnly`, a form shows checkboxes. */
export function list<const O extends NodeOptions<unknown[]>>(options?: O): Built<unknown[], O> {
  return build(ListType, options);
}

export const inDocuments: TypeEntries = {
  set: { Type: SetType, options: {}, family: 'list' },
  list: { Type: ListType, options: {}, family: 'list' },
};
