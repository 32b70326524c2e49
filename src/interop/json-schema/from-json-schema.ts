import type { SchemaNode } from '../../schema/node/node.js';
import { compile } from './read/compile.js';
import type { FromJSONSchemaOptions, JSONValue, SchemaLoader } from './model.js';
import { loadReferenced } from './read/load.js';
import { madeFrom } from './made-from.js';
import { nodeOf } from './fields/nodes.js';

/** With `load`, which is asked for each document that a `$ref` leads to and `schemas` lacks, the node is promised. */
export function fromJSONSchema<T = JSONValue>(
  schema: unknown,
  options: FromJSONSchemaOptions & {
    /** Gives each document that a `$ref` leads to and `schemas` lacks, up to 1,000 of them. */
    load: SchemaLoader;
  },
): Promise<SchemaNode<T>>;
/**
 * Builds a schema from a JSON Schema (draft-07, 2019-09, 2020-12) or a component of an OpenAPI document. Its appstructs
 * are plain JSON that the source accepts. Throws a `JSONSchemaError` with the pointer of any fault.
 */
export function fromJSONSchema<T = JSONValue>(schema: unknown, options?: FromJSONSchemaOptions): SchemaNode<T>;
export function fromJSONSchema(
  schema: unknown,
  { load, ...options }: FromJSONSchemaOptions & { load?: SchemaLoader } = {},
): SchemaNode | Promise<SchemaNode> {
  if (load)
    return loadReferenced(schema, options, load).then((schemas) => fromJSONSchema(schema, { ...options, schemas }));
  const node = nodeOf(compile(schema, options), options);
  madeFrom.set(node, { schema, options });
  return node;
}
