import { fromJSONSchema } from '../interop/json-schema/from-json-schema.js';
import { fromStandardSchema } from '../interop/json-schema/from-standard-schema.js';
import type { SchemaNode } from '../schema/node.js';

// Loaded only by a form that is given a JSON Schema.

export function nodeFrom(schema: unknown): SchemaNode {
  return '~standard' in Object(schema) && !Object.hasOwn(Object(schema), '$schema')
    ? fromStandardSchema(schema as never)
    : fromJSONSchema(schema as never);
}
