import type { SchemaNode } from './node.js';

export function isNode(value: unknown): value is SchemaNode {
  return typeof value === 'object' && value !== null && 'typ' in value && 'safeDeserialize' in value;
}
