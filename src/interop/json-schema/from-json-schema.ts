import type { SchemaNode } from '../../schema/node/node.js';
import { compile } from './read/compile.js';
import type { FromJSONSchemaOptions, JSONValue } from './model.js';
import { nodeOf } from './fields/nodes.js';

/**
 * Builds a schema from a JSON Schema (draft-07, 2019-09, 2020-12) or a component of an OpenAPI document. Its appstructs
 * are plain JSON that the source accepts. Throws a `JSONSchemaError` with the pointer of any fault.
 */
export function fromJSONSchema<T = JSONValue>(schema: unknown, options: FromJSONSchemaOptions = {}): SchemaNode<T> {
  return nodeOf(compile(schema, options), options) as SchemaNode<T>;
}
