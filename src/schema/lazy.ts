import { define } from './data.js';
import type { Built, Children, Typed } from './infer.js';
import { SchemaNode } from './node.js';
import type { NodeOptions } from './options.js';
import { SchemaType } from './type.js';

const BORROWED = [
  'typ',
  'children',
  'description',
  'default',
  'missing',
  'missingMsg',
  'widget',
  'preparer',
  'validator',
  'asyncValidator',
] as const;

/**
 * Stands for a node that is not made yet, so that a schema can hold itself. Its options replace the target's.
 * It shares the target's children, so a walk over a schema must stop at a node that has `lazy`.
 */
export function lazy<T, const O extends NodeOptions<T>>(target: () => Typed<T>, options?: O): Built<T, O, Children> {
  const node = new SchemaNode(new SchemaType(), options as NodeOptions);
  let made: SchemaNode | undefined;
  node.lazy = () => (made ??= target() as SchemaNode);
  for (const key of BORROWED) {
    if (options?.[key] !== undefined) continue;
    Object.defineProperty(node, key, {
      get(this: SchemaNode) {
        return this.lazy!()[key];
      },
      set(this: SchemaNode, value: unknown) {
        define(this, key, value);
      },
    });
  }
  return node as never;
}
