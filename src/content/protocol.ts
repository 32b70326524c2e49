import type { SchemaNode } from '../schema/node/node.js';

// What the rest of the package needs of content. Registered symbols, so that it needs none of the implementation.

/** On a content type. */
export const contentTypeMark: unique symbol = /* @__PURE__ */ Symbol.for('limone.contentType');
/** On a content object: a method that replaces all of its values at once, or throws `Invalid` and changes nothing. */
export const replaceValues: unique symbol = /* @__PURE__ */ Symbol.for('limone.replaceValues');

export interface ContentLike {
  appstruct(): unknown;
  /** Calls the listener after each change, until the returned function is called. */
  subscribe(listener: () => void): () => void;
  [replaceValues](appstruct: unknown): void;
}

export interface ContentTypeLike<S = SchemaNode> {
  readonly [contentTypeMark]: true;
  readonly schema: S;
  fromAppstruct(appstruct: never): ContentLike;
}

/** Tells whether a value is a content type, which is a class that was made from a schema. */
export function isContentType(value: unknown): value is ContentTypeLike {
  return typeof value === 'function' && contentTypeMark in value;
}

/** Tells whether a value is an instance of a content type. */
export function isContent(value: unknown): value is ContentLike {
  return typeof value === 'object' && value !== null && replaceValues in value;
}
