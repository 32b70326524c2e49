import type { SchemaNode } from '../schema/node/node.js';
import { makeContentType } from './content-type.js';
import type { ContentType, ContentTypeOptions, NodeOf, SchemaSource } from './types.js';

/** Turns a schema class into a content type of the same name. It is a class decorator too. */
export function contentSchema<S extends new () => SchemaNode>(schema: S, context: ClassDecoratorContext): S;
export function contentSchema<S extends SchemaSource>(schema: S): ContentType<NodeOf<S>>;
export function contentSchema(schema: SchemaSource, context?: ClassDecoratorContext): unknown {
  const name = (schema as { name?: string }).name || 'Content';
  if (!context?.addInitializer) return makeContentType(schema, name);
  // A class's static fields, `schemaType` among them, are set after its decorators have run, and on what they return.
  class Decorated extends Object {}
  context.addInitializer(() => {
    const Type = makeContentType(Object.assign(schema, Decorated), name);
    Object.setPrototypeOf(Decorated, Type);
    Object.setPrototypeOf(Decorated.prototype, Type.prototype);
  });
  return Object.defineProperty(Decorated, 'name', { value: name });
}

export interface ContentTypeDecorator<S> {
  <B extends abstract new () => object>(base: B, context: ClassDecoratorContext): B;
  <Base extends object>(base: abstract new () => Base): ContentType<S, Base>;
}

/** Turns a class into a content type of the same name, which extends it. The result is a class decorator too. */
export function contentType<S extends SchemaSource>(
  schema: S,
  options?: Omit<ContentTypeOptions, 'base'>,
): ContentTypeDecorator<NodeOf<S>> {
  return ((base: new () => object) => makeContentType(schema, base.name, { ...options, base })) as never;
}
