import { copyData, type Data } from '../../../schema/values/data.js';
import { PLAIN } from '../read/keywords.js';
import type { Schema } from '../model.js';

const SUBSCHEMAS = [
  'allOf',
  'anyOf',
  'oneOf',
  'not',
  'additionalProperties',
  'unevaluatedProperties',
  'propertyNames',
  'prefixItems',
  'items',
  'unevaluatedItems',
  'contains',
] as const;

/** Gives the `$ref` of a definition, which `write` makes the first time that its target is met. */
export type Define = (target: object, name: string, write: () => unknown) => string;

/** Writes a schema that was read from any draft as 2020-12. */
export function exportSchema(schema: Schema, define: Define): Data {
  const write = (part: Schema): unknown => (part.enum?.length === 0 ? false : exportSchema(part, define));
  const { type, ref, properties, patternProperties, conditionals = [], labels } = schema;
  const json: Data = type ? { type: type.length === 1 ? type[0] : [...type] } : {};
  for (const key of PLAIN.flatMap(([names]) => names.split(' ')) as (keyof Schema)[]) {
    if (schema[key] !== undefined) json[key] = copyData(schema[key]);
  }
  if (schema.markdownDescription) json.markdownDescription = schema.markdownDescription;
  if (labels) json['x-enumNames'] = [...labels];
  if (ref) json.$ref = define(ref, ref.name || 'node', () => write(ref));
  for (const key of SUBSCHEMAS) {
    const part = schema[key];
    if (part) json[key] = Array.isArray(part) ? part.map(write) : write(part);
  }
  if (properties) json.properties = Object.fromEntries([...properties].map(([name, part]) => [name, write(part)]));
  if (patternProperties) {
    json.patternProperties = Object.fromEntries(patternProperties.map(([{ source }, part]) => [source, write(part)]));
  }
  const rules = conditionals.map((rule) =>
    Object.fromEntries(Object.entries(rule).flatMap(([key, part]) => (part ? [[key, write(part as Schema)]] : []))),
  );
  if (rules.length) json.allOf = [...((json.allOf as unknown[] | undefined) ?? []), ...rules];
  if (schema.enum?.length === 0) return { not: {} };
  return schema.nullable ? { anyOf: [json, { type: 'null' }] } : json;
}
