import type { SchemaNode } from '../node/node.js';
import { define } from '../values/data.js';
import type { Markdown } from './markdown.js';

// A node's `title` and `description` are always strings. Where one was given as Markdown, that is kept beside it.

const KEPT = { title: 'markedTitle', description: 'markedDescription' } as const;

export const isTextKey = (key: unknown): key is keyof typeof KEPT => key === 'title' || key === 'description';

/** Gives a node a title or a description, which may be `Markdown`. */
export function setText(node: SchemaNode, key: keyof typeof KEPT, given: unknown): void {
  const { markdown, text } = (typeof given === 'object' ? (given ?? {}) : {}) as Partial<Markdown>;
  if (markdown === undefined) {
    if (node[KEPT[key]]) node[KEPT[key]] = undefined;
    return define(node, key, given);
  }
  if (text === undefined) throw new TypeError(`In code, write a ${key} that is Markdown as markdown("…").`);
  node[KEPT[key]] = given as Markdown;
  define(node, key, text);
  if (key === 'title') node.rawTitle = text;
}

/** The Markdown of a node's title or description, unless another text has taken its place since. */
export function markdownOf(node: SchemaNode, key: keyof typeof KEPT): Markdown | undefined {
  const kept = node[KEPT[key]] ?? (key === 'description' ? node.lazy?.().markedDescription : undefined);
  return kept && kept.text === node[key] ? kept : undefined;
}
