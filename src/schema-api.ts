// What `limone-forms/schema` exports. It installs nothing.
export { Message, message, type MessageLike, type Translate } from './i18n/message.js';
export { UnboundDeferredError } from './schema/binding/bind.js';
export { csrfToken } from './schema/binding/csrf.js';
export type { ClassNode } from './schema/classes/class-infer.js';
export { inherit, MappingSchema, SequenceSchema, TupleSchema, withOptions } from './schema/classes/classes.js';
export { deferred } from './schema/binding/defer.js';
export type { Bindings } from './schema/binding/deferred.js';
export type { Appstruct } from './schema/node/infer.js';
export { type AsdictOptions, Invalid } from './schema/read/invalid.js';
export { lazy } from './schema/node/lazy.js';
export { limits } from './schema/read/limits.js';
export { SchemaNode } from './schema/node/node-class.js';
export type { Result } from './schema/node/node.js';
export type { NodeOptions, Preparer, WidgetDescription, WidgetLike } from './schema/node/options.js';
export type { Computation } from './schema/rules/language.js';
export type { Condition, Rule } from './schema/rules/rules.js';
export { type Drop, drop, type Nil, nil, required } from './schema/values/sentinels.js';
export type { StandardSchema } from './schema/read/standard.js';
export { Temporal } from './schema/values/temporal.js';
export { SchemaType, type TypeProtocol } from './schema/types/type.js';
export { boolean, BooleanType } from './schema/types/boolean.js';
export { list, ListType, set, SetType } from './schema/types/containers/collections.js';
export { date, DateType } from './schema/types/dates/date.js';
export { dateTime, DateTimeType } from './schema/types/dates/date-time.js';
export { decimal, DecimalType, money, MoneyType } from './schema/types/decimal.js';
export { float, FloatType } from './schema/types/float.js';
export { integer, IntegerType } from './schema/types/integer.js';
export { mapping, MappingType, UnsupportedFields } from './schema/types/containers/mapping.js';
export { sequence, SequenceType } from './schema/types/containers/sequence.js';
export { note, type NoteOptions, NoteType } from './schema/types/note.js';
export { Markdown, markdown } from './schema/text/markdown.js';
export { string, StringType } from './schema/types/string.js';
export { time, TimeType } from './schema/types/dates/time.js';
export { tuple, TupleType } from './schema/types/containers/tuple.js';
export { variant, VariantType } from './schema/types/containers/variant.js';
export {
  type AsyncValidationContext,
  type AsyncValidator,
  defineValidator,
  type DescribedValidator,
  type ValidationContext,
  type Validator,
  type Values,
} from './schema/validators/validator.js';
export { containsOnly, noneOf, oneOf } from './schema/validators/choices.js';
export { all, any } from './schema/validators/combine.js';
export { choicesBy, type ChoiceTable, loadChoicesBy } from './schema/validators/dependent-choices.js';
export { email } from './schema/validators/email.js';
export { ensure } from './schema/validators/ensure.js';
export { length } from './schema/validators/length.js';
export { range } from './schema/validators/range.js';
export { regex } from './schema/validators/regex.js';
export { checkRules } from './schema/rules/check-rules.js';
export { type DataUrl, dataUrl, DataUrlType } from './schema/types/data-url.js';
export { enumeration, EnumerationType } from './schema/types/enumeration.js';
export { globalObject, GlobalObjectType } from './schema/types/global-object.js';
export { isDataUrl } from './schema/validators/data-url.js';
export { luhn, uuid } from './schema/validators/identifiers.js';
export { predicate } from './schema/validators/predicate.js';
export { fileUri, url } from './schema/validators/url.js';
export { type DocumentNode, type SchemaDocument, SchemaDocumentError } from './interop/document/format.js';
export { schemaFromJSON } from './interop/document/with-language.js';
export { registerAsyncValidator, registerType, registerValidator } from './interop/document/tables.js';
export { schemaToJSON } from './interop/document/to-json.js';
export type { JSONValue } from './interop/json-value/plain.js';
export { toJSONValue } from './interop/json-value/to-json-value.js';
export { type FileData, fileData, FileDataType } from './schema/types/file-data.js';
