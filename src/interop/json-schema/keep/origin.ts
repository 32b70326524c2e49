import { isRecord, own } from '../../../schema/values/data.js';
import { nil } from '../../../schema/values/sentinels.js';

/** Where the cstruct of a group or list comes from. One that is posted or written by hand has no origin. */
export interface Origin {
  /** The JSON that was loaded, or `nil`. */
  source: unknown;
  /** A form has collected it, and so it may hold what the form has filled in. */
  isCollected?: boolean;
  exact?: boolean;
}

// Beside the cstruct and not in it, so that a cstruct stays the plain data that applications know.
const origins = /* @__PURE__ */ new WeakMap<object, Origin>();

export const originOf = (cstruct: unknown): Origin | undefined => origins.get(cstruct as object);

/** `nil` if nothing was loaded. */
export function sourceOf(cstruct: unknown): unknown {
  const origin = originOf(cstruct);
  return origin ? origin.source : nil;
}

export function withOrigin<T>(cstruct: T, origin: Origin): T {
  if (typeof cstruct === 'object' && cstruct) origins.set(cstruct, origin);
  return cstruct;
}

/** A member of loaded JSON, or `nil`. */
export const memberOf = (source: unknown, name: string): unknown =>
  isRecord(source) || Array.isArray(source) ? own(source, name) : nil;
