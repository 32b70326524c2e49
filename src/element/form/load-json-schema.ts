import { fromJSONSchema } from '../../interop/json-schema/from-json-schema.js';
import { fromStandardSchema } from '../../interop/json-schema/standard/from-standard-schema.js';
import { JSONSchemaError, type SchemaLoader, type Unsupported } from '../../interop/json-schema/model.js';
import { parseDocument } from '../../interop/document/parse.js';
import type { SchemaNode } from '../../schema/node/node.js';

// Loaded only by a form that is given a JSON Schema.

/** The drafts let a validator pass over a format that it does not know, so that alone does not stop a form. */
function onUnsupported({ pointer, message }: Unsupported): void {
  const error = new JSONSchemaError(pointer, message);
  if (!message.startsWith('the format ')) throw error;
  console.warn(`<schema-form>: ${error.message}`);
}

/** The element's properties that say how a JSON Schema is read. */
export interface Reading {
  schemas?: unknown;
  ui?: unknown;
  load?: SchemaLoader;
  markdown?: boolean;
}

/** Where a schema was fetched from. */
export interface Source {
  base?: string;
  pointer?: string;
}

/** An attribute gives JSON text. */
function parsed(name: string, given: unknown): never {
  try {
    return (typeof given === 'string' ? parseDocument(given) : (given ?? undefined)) as never;
  } catch (cause) {
    throw new TypeError(`The attribute ${name}: ${(cause as Error).message}`, { cause });
  }
}

export function nodeFrom(
  schema: unknown,
  { load, markdown, ...given }: Reading,
  source?: Source,
): SchemaNode | Promise<SchemaNode> {
  const ui = parsed('ui', given.ui);
  // What Zod's `toJSONSchema` returns is both kinds of schema.
  if ('~standard' in Object(schema) && !Object.hasOwn(Object(schema), '$schema')) {
    return fromStandardSchema(schema as never, { ui, markdown });
  }
  const options = { ...source, schemas: parsed('schemas', given.schemas), ui, markdown, onUnsupported };
  return load ? fromJSONSchema(schema, { ...options, load }) : fromJSONSchema(schema, options);
}
