import { isContentType } from '../content/protocol.js';
import { Form, type FormSource } from '../form/form.js';
import { schemaFromJSON } from '../interop/document/from-json.js';
import { isJSONSchema } from '../interop/json-schema/detect.js';
import { isNode } from '../schema/bind.js';

/** The ways in which `<schema-form>` is told its schema. */
export type Source = { schema: unknown } | { jsonSchema: unknown } | { src: string } | { json: string };

const fromJSONSchema = async (schema: unknown, pointer?: string): Promise<Form> =>
  new Form((await import('./load-json-schema.js')).nodeFrom(schema, pointer));

function fromSchema(schema: unknown, pointer?: string): Form | Promise<Form> {
  if (isNode(schema) || isContentType(schema)) return new Form(schema as FormSource);
  if (pointer || '~standard' in Object(schema) || isJSONSchema(schema)) return fromJSONSchema(schema, pointer);
  return new Form(schemaFromJSON(schema));
}

/** It is a promise only where code or data has to be fetched. */
export function formFrom(source: Source, signal: AbortSignal): Form | Promise<Form> {
  if ('schema' in source) return fromSchema(source.schema);
  if ('jsonSchema' in source) return fromJSONSchema(source.jsonSchema);
  if ('src' in source) return import('./load-schema.js').then(({ load }) => load(source.src, signal, fromSchema));
  let parsed: unknown;
  try {
    parsed = JSON.parse(source.json);
  } catch {
    return import('./load-schema.js').then(({ parseDocument }) => fromSchema(parseDocument(source.json)));
  }
  return fromSchema(parsed);
}
