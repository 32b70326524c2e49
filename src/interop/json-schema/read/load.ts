import { type FromJSONSchemaOptions, JSONSchemaError, type SchemaLoader } from '../model.js';
import { compile } from './compile.js';
import { References } from './references.js';

/** A loader may answer every address with a schema that names a new one. */
const MOST_DOCUMENTS = 1000;

/** Asks once for each other document that a schema reaches. Gives them by address, with those of `schemas`. */
export async function loadReferenced(
  document: unknown,
  options: FromJSONSchemaOptions,
  load: SchemaLoader,
): Promise<Record<string, unknown>> {
  const loaded: [string, unknown][] = Object.entries(options.schemas ?? {});
  const asked = new Set<string>();

  async function ask([address, pointer]: [string, string]): Promise<void> {
    asked.add(address);
    if (asked.size > MOST_DOCUMENTS) throw new JSONSchemaError(pointer, `the limit is ${MOST_DOCUMENTS} documents.`);
    try {
      loaded.push([address, await load(address)]);
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : `${cause}`;
      throw Object.assign(new JSONSchemaError(pointer, `"${address}" could not be loaded: ${reason}`), { cause });
    }
  }

  for (;;) {
    const schemas = Object.fromEntries(loaded);
    const references = new References(document, { ...options, schemas });
    // Whatever is unsupported is reported once, by the reading that counts.
    compile(document, { ...options, onUnsupported() {} }, references);
    const lacking = [...references.lacking].filter(([address]) => !asked.has(address));
    if (!lacking.length) return schemas;
    await Promise.all(lacking.map(ask));
  }
}
