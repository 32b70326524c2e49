import { isContentType } from '../content/protocol.js';
import { Form, type FormSource } from '../form/form.js';
import { schemaFromJSON } from '../interop/document/from-json.js';
import { isJSONSchema } from '../interop/json-schema/detect.js';
import { isNode } from '../schema/bind.js';

/** The ways in which `<schema-form>` is told its schema. */
export type Source = { schema: unknown } | { jsonSchema: unknown } | { src: string } | { json: string };

/** It is a promise only where code or data has to be fetched. */
export function formFrom(source: Source, signal: AbortSignal): Form | Promise<Form> {
  const fromData = (schema: unknown): Form | Promise<Form> => formFrom({ schema }, signal);
  if ('src' in source)
    return import('./load-schema.js').then((module) => module.fetchDocument(source.src, signal)).then(fromData);
  if ('jsonSchema' in source)
    return import('./load-json-schema.js').then((module) => new Form(module.nodeFrom(source.jsonSchema)));
  if ('json' in source) {
    let parsed: unknown;
    try {
      parsed = JSON.parse(source.json);
    } catch {
      return import('./load-schema.js').then((module) => fromData(module.parseDocument(source.json)));
    }
    return fromData(parsed);
  }
  const { schema } = source;
  if (isNode(schema) || isContentType(schema)) return new Form(schema as FormSource);
  if ('~standard' in Object(schema) || isJSONSchema(schema)) return formFrom({ jsonSchema: schema }, signal);
  return new Form(schemaFromJSON(schema as never));
}
