import { Form } from '../../form/tree/form.js';
import { schemaFromJSON } from '../../interop/document/from-json.js';
import { isJSONSchema } from '../../interop/json-schema/detect.js';
import { withCalculations } from './load-calculations.js';
import type { Source } from './load-json-schema.js';
import type { DataReader } from './sources.js';

/** Makes a form of a schema document, a JSON Schema or a Standard Schema, or of the text or URL of one. */
export const formFromData: DataReader = (kind, given, signal, reading) => {
  async function fromJSONSchema(schema: unknown, source?: Source): Promise<Form> {
    const { nodeFrom } = await import('./load-json-schema.js');
    signal.throwIfAborted();
    return new Form(await nodeFrom(schema, reading(), source));
  }

  function fromSchema(schema: unknown, source?: Source): Form | Promise<Form> {
    if (source?.pointer || '~standard' in Object(schema) || isJSONSchema(schema)) return fromJSONSchema(schema, source);
    return withCalculations(() => new Form(schemaFromJSON(schema)));
  }

  if (kind === 'schema') return fromSchema(given);
  if (kind === 'jsonSchema') return fromJSONSchema(given);
  const text = given as string;
  if (kind === 'src') return import('./load-schema.js').then(({ load }) => load(text, signal, fromSchema));
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch {
    return import('./load-schema.js').then(({ parseDocument }) => fromSchema(parseDocument(text)));
  }
  return fromSchema(parsed);
};
