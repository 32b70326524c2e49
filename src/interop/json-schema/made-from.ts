import type { SchemaNode } from '../../schema/node/node.js';
import type { FromJSONSchemaOptions } from './model.js';

export interface MadeFrom {
  schema: unknown;
  options: FromJSONSchemaOptions;
}

/** What `fromJSONSchema` has made each root of, for a server that sends the same to its page. */
export const madeFrom = /* @__PURE__ */ new WeakMap<SchemaNode, MadeFrom>();
