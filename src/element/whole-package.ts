import type { SchemaNode } from '../schema/node/node.js';
import { waitFor } from './page/updates.js';

/**
 * The standalone `schema-form.js` starts with a part of the package: what a plain document needs. All that an import
 * marked `on demand` names is lacking then, and throws when it is used.
 */
export const wholePackage: {
  isLoaded?: boolean;
  /** Set for as long as there is only a part. */
  part?: { read(document: unknown): SchemaNode; load(): Promise<unknown> };
} = {};

/** Does something at once if the whole package is there, and otherwise once it has loaded. */
export function withWholePackage<T>(action: () => T | Promise<T>): T | Promise<T> {
  return wholePackage.part ? waitFor(wholePackage.part.load().then(action)) : action();
}
