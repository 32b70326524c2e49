import { attempt, failure, Invalid, orThrow } from '../../read/invalid.js';
import { limits, overLimit } from '../../read/limits.js';
import type { SchemaNode } from '../../node/node.js';
import { readNode } from '../../read/read.js';
import type { Scope } from '../../read/scope.js';
import { drop, nil } from '../../values/sentinels.js';

let depth = 0;

/** Serializes each member, and throws one `Invalid` for all that fail. */
export function serializeMembers(node: SchemaNode, values: readonly unknown[], item?: SchemaNode): unknown[] {
  if (depth >= limits.depth) return orThrow<never>(failure(node, overLimit('depth')));
  let error: Invalid | undefined;
  depth++;
  try {
    const results = Array.from(values, (value = nil, pos) => {
      const child = item ?? node.children[pos]!;
      // A node that holds itself would never end while it fills in defaults.
      const mayNotEnd = child.lazy && value === nil && child.children.length;
      const result = value === drop || mayNotEnd ? value : attempt(() => child.serialize(value));
      if (result instanceof Invalid) (error ??= failure(node)).add(result, pos);
      return result;
    });
    return orThrow(error ?? results);
  } finally {
    depth--;
  }
}

/** Reads the rows of a sequence by its `item`, or the members of a tuple, where one that is dropped keeps its place. */
export function readMembers(
  node: SchemaNode,
  values: readonly unknown[] | Invalid,
  outer: Scope,
  at: number,
  item?: SchemaNode,
): unknown[] | Invalid {
  if (!Array.isArray(values)) return values as Invalid;
  if (outer.depth >= limits.depth) return failure(node, overLimit('depth'));
  const scope = outer.enter(node, values, at);
  const result: unknown[] = new Array(values.length);
  let error: Invalid | undefined;
  let size = 0;
  for (let pos = 0; pos < values.length; pos++) {
    const value = readNode(item ?? node.children[pos]!, values[pos], scope, pos);
    if (typeof value === 'object' && value instanceof Invalid) (error ??= failure(node)).add(value, pos);
    else if (typeof value !== 'symbol' || value !== drop) result[size++] = value;
    else if (!item) result[size++] = undefined;
  }
  return error ?? (size < values.length ? result.slice(0, size) : result);
}
