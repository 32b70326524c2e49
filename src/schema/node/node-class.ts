import { subclassable, type TypeSource } from '../classes/class-fields.js';
import type { Typed } from './infer.js';
import { BaseNode, type SchemaNode as Node } from './node.js';
import type { NodeOptions } from './options.js';
import type { TypeProtocol } from '../types/type.js';

/** One place in a schema: a type, what is asked of its value, and its children. */
export type SchemaNode<T = unknown, C = unknown, N extends string = string> = Node<T, C, N>;

export interface SchemaNodeClass {
  new <T = unknown, C = unknown, N extends string = string>(
    type: TypeProtocol<T>,
    options?: NodeOptions<T>,
    children?: Iterable<Typed>,
  ): SchemaNode<T, C, N>;
  /** The type may be left out where the class has a `schemaType`. */
  new <T = unknown, C = unknown, N extends string = string>(
    options?: NodeOptions<T>,
    children?: Iterable<Typed>,
  ): SchemaNode<T, C, N>;
  readonly prototype: SchemaNode;
  /** In a subclass: the type of its nodes. */
  schemaType?: TypeSource;
}

export const SchemaNode = /* @__PURE__ */ subclassable(BaseNode) as SchemaNodeClass;
