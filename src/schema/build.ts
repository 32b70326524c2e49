import { isNode } from './bind.js';
import { type Data, put } from './data.js';
import { isDeferred, UnboundDeferredError } from './deferred.js';
import type { Typed } from './infer.js';
import { SchemaNode } from './node.js';
import type { SchemaType } from './type.js';

export interface TypeClass {
  new (options: never): SchemaType;
  readonly optionNames: readonly string[];
}

/** Makes a node from options in which the type's and the node's sit side by side. */
export function build<Node = SchemaNode>(Type: TypeClass, options: object = {}, children?: Iterable<SchemaNode>): Node {
  const [ofType, ofNode]: [Data, Data] = [{}, {}];
  for (const [key, value] of Object.entries(options)) put(Type.optionNames.includes(key) ? ofType : ofNode, key, value);
  return new SchemaNode(new Type(ofType as never), ofNode, children) as Node;
}

/** A copy of a builder's child, under the given name or its own. A deferred one holds its place until `bind`. */
export function toChild(child: Typed, name?: string): SchemaNode {
  if (isNode(child)) return child.named(name ?? child.name);
  if (!isDeferred(child)) throw new TypeError(`The child "${name ?? '*'}" is no schema node. Was its builder called?`);
  const refuse = (): never => {
    throw new UnboundDeferredError(`The child "${name ?? '*'}"`);
  };
  return new SchemaNode({ serialize: refuse, deserialize: refuse }, { name, deferredNode: child });
}

export function toChildren(children: Readonly<Record<string, Typed>>): SchemaNode[] {
  return Object.entries(children).map(([name, child]) => toChild(child, name));
}
