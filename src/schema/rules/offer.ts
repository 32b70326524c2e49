import type { Choices } from './choice-list.js';
import type { SchemaNode } from '../node/node.js';
import type { Values } from '../validators/validator.js';

/** How a validator finds the choices that depend on other fields. A widget asks it too, and so offers just those. */
export interface Offer {
  /** The names or dotted paths of the fields. */
  readonly fields: readonly string[];
  /** Takes their values out of those around a node. Equal values have the same key. */
  pick(around: Values): [picked: Values, key: string];
  list(node: SchemaNode, picked: Values, signal: AbortSignal): Choices | Promise<Choices>;
  /** Only for loaded choices: by key, those that a page is showing or waiting for. A server holds none. */
  readonly held?: Map<string, { readonly answer: Promise<Choices> }>;
}

/** The offer of a validator, or of a part of `all`. */
export function offerIn(validator: unknown): Offer | undefined {
  if (!validator) return undefined;
  const { offer, spec } = validator as { offer?: Offer; spec?: { type: string; validators: unknown[] } };
  return spec?.type === 'all' ? spec.validators.map(offerIn).find(Boolean) : offer;
}

/** A node's own offer. */
export function offerOf(node: SchemaNode): Offer | undefined {
  return offerIn(node.asyncValidator) ?? offerIn(node.validator);
}
