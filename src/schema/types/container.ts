import { attempt, failure, Invalid, orThrow } from '../invalid.js';
import { limits, overLimit } from '../limits.js';
import type { SchemaNode } from '../node.js';
import { drop, nil } from '../sentinels.js';

let depth = 0;

/** Serializes each member, and throws one `Invalid` for all that fail. */
export function serializeMembers(
  node: SchemaNode,
  values: readonly unknown[],
  childAt: (pos: number) => SchemaNode,
): unknown[] {
  if (depth >= limits.depth) throw new Invalid(node, overLimit('depth'));
  let error: Invalid | undefined;
  const results: unknown[] = [];
  depth++;
  try {
    for (let pos = 0; pos < values.length; pos++) {
      const [child, value] = [childAt(pos), values[pos]];
      // A node that holds itself would never end while it fills in defaults.
      const stops = child.lazy && child.typ.positional !== undefined && (value === nil || value === undefined);
      const result = value === drop ? drop : stops ? nil : attempt(() => child.serialize(value));
      if (result instanceof Invalid) (error ??= failure(node)).add(result, pos);
      results.push(result);
    }
  } finally {
    depth--;
  }
  return orThrow(error ?? results);
}
