import type { WidgetLike } from '../../schema/node/options.js';
import type { TextLike } from '../../schema/text/markdown.js';
import { type Data, isRecord } from '../../schema/values/data.js';

/** Any value that JSON can hold. */
export type JSONValue = string | number | boolean | null | JSONValue[] | { [key: string]: JSONValue };

/** A constraint that cannot be carried over. */
export interface Unsupported {
  /** Where it stands in the JSON Schema, such as `#/properties/phone/format`. */
  readonly pointer: string;
  /** What cannot be carried over, and why. */
  readonly message: string;
}

/** A JSON Schema is malformed, or a constraint cannot be carried over. */
export class JSONSchemaError extends Error {
  override name = 'JSONSchemaError';

  constructor(
    /** Where the fault stands in the JSON Schema, such as `#/properties/phone`. */
    readonly pointer: string,
    problem: string,
  ) {
    super(`JSON Schema, at ${pointer}: ${problem}`);
  }
}

/** Says what happens to a constraint that cannot be carried over to or from JSON Schema. */
export interface ReportOptions {
  /** Hears of each constraint that cannot be carried over, which is then left out. By default the first one throws. */
  onUnsupported?(unsupported: Unsupported): void;
}

/** What an application says of a field, in place of what its schema says. */
export interface FieldUI {
  /** Replaces the schema's title. */
  title?: TextLike;
  /** Replaces the schema's description. */
  description?: TextLike;
  /** A widget, its name or its description. A union that is one box takes only a name or a description. */
  widget?: WidgetLike;
  /** For an object: the names of its properties. `'*'` stands for the rest, which otherwise come last. */
  order?: readonly string[];
}

/** By dotted path in the JSON. `''` is the whole value, and `*` is each item, or each property that has no field. */
export type UIByPath = Readonly<Record<string, FieldUI>>;

/** Gives the document at an address, or a promise of it; `undefined` for one that it does not have. */
export type SchemaLoader = (address: string) => unknown;

/** The options of `fromJSONSchema`. */
export interface FromJSONSchemaOptions extends ReportOptions {
  /** The schema to read inside a larger document, such as `'#/components/schemas/Pet'`. */
  pointer?: string;
  /** Checks for formats of your own, or in place of the built-in ones. `true` accepts any text. */
  formats?: Readonly<Record<string, RegExp | true | ((text: string) => boolean)>>;
  /** The zone in which a `date-time` is entered, which is `'UTC'` by default. The result is in UTC. */
  timeZone?: string;
  /** Other documents that a `$ref` may lead to, by address. Each is found by its `$id` too. */
  schemas?: Readonly<Record<string, unknown>>;
  /** The address of the schema itself, which its references are relative to unless it has an `$id`. */
  base?: string;
  /** Reads each `description` as Markdown, as OpenAPI writes it. A `markdownDescription` is always read so. */
  markdown?: boolean;
  /** Titles, descriptions, order and widgets by dotted path, which leave the schema itself alone. */
  ui?: UIByPath;
}

export function report({ onUnsupported }: ReportOptions, pointer: string, message: string): void {
  if (!onUnsupported) throw new JSONSchemaError(pointer, `${message} To go on without it, pass onUnsupported.`);
  onUnsupported({ pointer, message });
}

export const below = (pointer: string, step: string | number): string =>
  `${pointer}/${`${step}`.replaceAll('~', '~0').replaceAll('/', '~1')}`;

/** The keywords that hold no schema, as 2020-12 has them. A `const` is an `enum` of one, and `false` an `enum` of none. */
export interface Keywords {
  type?: string[];
  enum?: unknown[];
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  format?: string;
  formatMinimum?: string;
  formatMaximum?: string;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;
  minContains?: number;
  maxContains?: number;
  minProperties?: number;
  maxProperties?: number;
  required?: string[];
  title?: string;
  description?: string;
  markdownDescription?: string;
  default?: unknown;
  readOnly?: boolean;
  writeOnly?: boolean;
  contentMediaType?: string;
}

/** `if`, and every form of `dependencies`. */
export interface Conditional {
  if: Schema;
  then?: Schema;
  else?: Schema;
}

/** A schema of any draft in one spelling, with its references resolved. Schemas form a graph, which may have circles. */
export interface Schema extends Keywords {
  pointer?: string;
  /** The last step of the reference that led here. */
  name?: string;
  /** Accepts null whatever else it says. */
  nullable?: boolean;
  /** Something that it asks was left out, as it cannot be enforced. A reference may have spoken of any member. */
  leftOut?: 'reference' | 'assertion';
  /** For the members of `enum`, in order. */
  labels?: string[];
  matches?: RegExp;
  isFormatted?(text: string): boolean;
  ref?: Schema;
  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  not?: Schema;
  conditionals?: Conditional[];
  properties?: Map<string, Schema>;
  patternProperties?: [RegExp, Schema][];
  additionalProperties?: Schema;
  unevaluatedProperties?: Schema;
  propertyNames?: Schema;
  prefixItems?: Schema[];
  items?: Schema;
  unevaluatedItems?: Schema;
  contains?: Schema;
}

/** The schemas that a value must pass besides this one's own keywords. */
export const conjunctsOf = ({ ref, allOf = [] }: Schema): Schema[] => (ref ? [ref, ...allOf] : allOf);

export const unionsOf = ({ oneOf, anyOf }: Schema): Schema[][] => [oneOf, anyOf].filter((union) => !!union);

/** Every schema that is applied to the same value as this one. */
export function appliedInPlace(schema: Schema): Schema[] {
  const conditional = (schema.conditionals ?? []).flatMap((parts) => [parts.if, parts.then, parts.else]);
  return [...conjunctsOf(schema), ...unionsOf(schema).flat(), ...conditional, schema.not].filter((part) => !!part);
}

/** What a schema's own keywords ask of the property with this name. */
export function schemasOfProperty(schema: Schema, name: string): Schema[] {
  const found = (schema.patternProperties ?? []).flatMap(([pattern, part]) => (pattern.test(name) ? [part] : []));
  const declared = schema.properties?.get(name);
  if (declared) return [declared, ...found];
  return found.length || !schema.additionalProperties ? found : [schema.additionalProperties];
}

/** A value's type. A whole number is an `integer`. */
export function kindOf(value: unknown): string {
  if (typeof value === 'number') return Number.isInteger(value) ? 'integer' : 'number';
  return value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
}

/** Text that is the same for equal values, whatever the order of their keys. */
export function identityOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(identityOf).join()}]`;
  if (!isRecord(value)) return typeof value === 'string' ? JSON.stringify(value) : String(value);
  const members = Object.keys(value).map((key) => `${JSON.stringify(key)}:${identityOf((value as Data)[key])}`);
  return `{${members.sort().join()}}`;
}
