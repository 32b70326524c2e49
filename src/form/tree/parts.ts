import type { SchemaNode } from '../../schema/node/node.js';

type PostReader = Pick<
  typeof import('../wire/validate-post.js'),
  'validateParsed' | 'validatePost' | 'validatePostAsync'
>;

/** What a `Form` can do without in a page. The entry points fill these in, and `limone-forms/lean` leaves some out. */
export const parts: {
  /** Throws or warns for a programmer's mistakes in a schema. Returns whether it has any rule. */
  checkSchema?: (node: SchemaNode) => boolean;
  posts?: PostReader;
} = {};

export function posts(): PostReader {
  if (!parts.posts) throw new TypeError("'limone-forms/lean' does not read posts. Add: import 'limone-forms/form';");
  return parts.posts;
}
