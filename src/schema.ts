export { Message, message, type MessageLike, type Translate } from './i18n/message.js';
export { UnboundDeferredError } from './schema/bind.js';
export { csrfToken } from './schema/csrf.js';
export type { ClassNode } from './schema/class-infer.js';
export { inherit, MappingSchema, SequenceSchema, TupleSchema, withOptions } from './schema/classes.js';
export { deferred } from './schema/defer.js';
export type { Bindings } from './schema/deferred.js';
export type { Appstruct } from './schema/infer.js';
export { type AsdictOptions, Invalid } from './schema/invalid.js';
export { lazy } from './schema/lazy.js';
export { limits } from './schema/limits.js';
export { SchemaNode } from './schema/node-class.js';
export type { Result } from './schema/node.js';
export type { NodeOptions, Preparer, WidgetDescription, WidgetLike } from './schema/options.js';
export type { Condition, Rule } from './schema/rules.js';
export { type Drop, drop, type Nil, nil, required } from './schema/sentinels.js';
export type { StandardSchema } from './schema/standard.js';
export { Temporal } from './schema/temporal.js';
export { SchemaType, type TypeProtocol } from './schema/type.js';
export { boolean, BooleanType } from './schema/types/boolean.js';
export { list, ListType, set, SetType } from './schema/types/collections.js';
export { date, DateType } from './schema/types/date.js';
export { dateTime, DateTimeType } from './schema/types/date-time.js';
export { decimal, DecimalType, money, MoneyType } from './schema/types/decimal.js';
export { float, FloatType } from './schema/types/float.js';
export { integer, IntegerType } from './schema/types/integer.js';
export { mapping, MappingType, UnsupportedFields } from './schema/types/mapping.js';
export { sequence, SequenceType } from './schema/types/sequence.js';
export { string, StringType } from './schema/types/string.js';
export { time, TimeType } from './schema/types/time.js';
export { tuple, TupleType } from './schema/types/tuple.js';
export { variant, VariantType } from './schema/types/variant.js';
export {
  type AsyncValidationContext,
  type AsyncValidator,
  defineValidator,
  type DescribedValidator,
  type ValidationContext,
  type Validator,
  type Values,
} from './schema/validator.js';
export { containsOnly, noneOf, oneOf } from './schema/validators/choices.js';
export { all, any } from './schema/validators/combine.js';
export { choicesBy, type ChoiceTable, loadChoicesBy } from './schema/validators/dependent-choices.js';
export { email } from './schema/validators/email.js';
export { length } from './schema/validators/length.js';
export { range } from './schema/validators/range.js';
export { regex } from './schema/validators/regex.js';
export { checkRules } from './schema/check-rules.js';
export { type DataUrl, dataUrl, DataUrlType } from './schema/types/data-url.js';
export { enumeration, EnumerationType } from './schema/types/enumeration.js';
export { globalObject, GlobalObjectType } from './schema/types/global-object.js';
export { isDataUrl } from './schema/validators/data-url.js';
export { luhn, uuid } from './schema/validators/identifiers.js';
export { predicate } from './schema/validators/predicate.js';
export { fileUri, url } from './schema/validators/url.js';
export { type DocumentNode, type SchemaDocument, SchemaDocumentError } from './interop/document/format.js';
export { schemaFromJSON } from './interop/document/from-json.js';
export { registerAsyncValidator, registerType, registerValidator } from './interop/document/tables.js';
export { schemaToJSON } from './interop/document/to-json.js';
export { type FileData, fileData, FileDataType } from './schema/types/file-data.js';
