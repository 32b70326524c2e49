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
    const results = [...values].map((value = nil, pos) => {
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

function outermost(scope: Scope): Scope {
  return scope.parent ? outermost(scope.parent) : scope;
}

/**
 * The error of the scope's container, with one more member's. A few bytes of input can fail in every field of a row,
 * so past the limit one message says that there are more. A peek asks only whether there are any.
 */
export function withFailure(error: Invalid | undefined, scope: Scope, member: Invalid, pos: number): Invalid {
  const node = scope.node!;
  if (error && scope.run === 'peek') return error;
  if (scope.run !== 'peek' && !member.children.length) {
    const run = outermost(scope);
    run.failures = (run.failures ?? 0) + 1;
    const excess = run.failures - limits.messages;
    if (excess > 1) return error ?? failure(node, overLimit('messages'));
    if (excess > 0) member = failure(member.node, overLimit('messages'));
  }
  return (error ?? failure(node)).add(member, pos);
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
    if (typeof value === 'object' && value instanceof Invalid) {
      error = withFailure(error, scope, value, pos);
      if (scope.run === 'peek' || outermost(scope).failures! > limits.messages) break;
    } else if (typeof value !== 'symbol' || value !== drop) result[size++] = value;
    else if (!item) result[size++] = undefined;
  }
  return error ?? (size < values.length ? result.slice(0, size) : result);
}
