import { fromJSONSchema } from '../../interop/json-schema/from-json-schema.js';
import { fromStandardSchema } from '../../interop/json-schema/standard/from-standard-schema.js';
import { JSONSchemaError, type Unsupported } from '../../interop/json-schema/model.js';
import type { SchemaNode } from '../../schema/node/node.js';

// Loaded only by a form that is given a JSON Schema.

/** The drafts let a validator pass over a format that it does not know, so that alone does not stop a form. */
function onUnsupported({ pointer, message }: Unsupported): void {
  const error = new JSONSchemaError(pointer, message);
  if (!message.startsWith('the format ')) throw error;
  console.warn(`<schema-form>: ${error.message}`);
}

export function nodeFrom(schema: unknown, pointer?: string): SchemaNode {
  // What Zod's `toJSONSchema` returns is both kinds of schema.
  return '~standard' in Object(schema) && !Object.hasOwn(Object(schema), '$schema')
    ? fromStandardSchema(schema as never)
    : fromJSONSchema(schema, { pointer, onUnsupported });
}
