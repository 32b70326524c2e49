import type { AnyValidator } from '../validators/validator.js';
import { isValidators } from './attributes.js';
import type { SchemaNode } from './node.js';

/** A node's `warnings`. Anything else under that name is the application's own, or a class's child. */
export function warningsIn(node: SchemaNode): AnyValidator[] | undefined {
  const given = (node as { warnings?: unknown }).warnings;
  if (!given) return node.lazy && warningsIn(node.lazy());
  return isValidators(given) ? ([given].flat().filter(Boolean) as AnyValidator[]) : undefined;
}
