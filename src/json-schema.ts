export { fromJSONSchema } from './interop/json-schema/from-json-schema.js';
export {
  fromStandardSchema,
  type FromStandardSchemaOptions,
  type StandardJSONSchema,
} from './interop/json-schema/standard/from-standard-schema.js';
export {
  type FieldUI,
  type FromJSONSchemaOptions,
  JSONSchemaError,
  type JSONValue,
  type ReportOptions,
  type SchemaLoader,
  type UIByPath,
  type Unsupported,
} from './interop/json-schema/model.js';
export { toJSONSchema } from './interop/json-schema/write/to-json-schema.js';
