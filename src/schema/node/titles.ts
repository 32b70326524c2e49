import type { SchemaNode } from './node.js';

/** `first_name` and `firstName` give "First Name". */
export function titleOf(name: string): string {
  return (
    name &&
    name
      .replace(/_|(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
      .replace(/(?<![\p{L}\p{M}'’])\p{L}/gu, (letter) => letter.toUpperCase())
  );
}

/** Changes a node's name in place, and its title too if that was made from the name. */
export function rename<N extends SchemaNode>(node: N, name: string): N {
  if (node.rawTitle === undefined && node.title === titleOf(node.name)) node.title = titleOf(name);
  node.name = name;
  return node;
}
