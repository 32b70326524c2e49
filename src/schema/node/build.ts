import { type Data, put } from '../values/data.js';
import type { Typed } from './infer.js';
import { BaseNode, type SchemaNode } from './node.js';
import type { SchemaType } from '../types/type.js';

export interface TypeClass {
  new (options: never): SchemaType;
  readonly optionNames: readonly string[];
}

/** Makes a node from options in which the type's and the node's sit side by side. */
export function build<Node = SchemaNode>(Type: TypeClass, options: object = {}, children?: Iterable<SchemaNode>): Node {
  const ofType: Data = {};
  const ofNode: Data = {};
  for (const [key, value] of Object.entries(options)) put(Type.optionNames.includes(key) ? ofType : ofNode, key, value);
  return new BaseNode(new Type(ofType as never), ofNode, children) as Node;
}

/** A copy of a builder's child, under the given name or its own. A deferred one holds its place until `bind`. */
export function toChild(child: Typed, name?: string): SchemaNode {
  if (!(child as SchemaNode | undefined)?.named) throw new TypeError(`The child "${name ?? '*'}" is no schema node.`);
  return (child as SchemaNode).named(name ?? (child as SchemaNode).name);
}

export function toChildren(children: Readonly<Record<string, Typed>>): SchemaNode[] {
  return Object.entries(children).map(([name, child]) => toChild(child, name));
}
