import { type Data, isRecord } from '../../schema/values/data.js';

/** Keywords that no root of a schema document has. */
const KEYWORD =
  /^(\$(id|ref|defs)|(p|additionalP|patternP)roperties|required|(i|prefixI)tems|(all|any|one)Of|enum|const|pattern|(min|max)(imum|Length|Items)|openapi|swagger)$/;

/** Tells a JSON Schema from a schema document. What could be either, as `{ type: 'string' }`, counts as a document. */
export function isJSONSchema(value: unknown): boolean {
  if (!isRecord(value) || 'children' in value) return false;
  const { $schema, type }: Data = value;
  return (
    (typeof $schema === 'string' && $schema.includes('json-schema.org/')) ||
    Array.isArray(type) ||
    ['object', 'array', 'number'].includes(type as string) ||
    Object.keys(value).some((key) => KEYWORD.test(key))
  );
}
