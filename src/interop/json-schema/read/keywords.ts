import { copyData, type Data, deeperThan } from '../../../schema/values/data.js';
import { limits } from '../../../schema/read/limits.js';
import { suggest } from '../../../schema/values/suggest.js';
import { formats, HINTS, toRegExp } from '../check/formats.js';
import { below, type FromJSONSchemaOptions, identityOf, JSONSchemaError, report, type Schema } from '../model.js';

const TYPES = ['string', 'number', 'integer', 'boolean', 'object', 'array', 'null'];

export const isNames = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((name) => typeof name === 'string');

/** The keywords that are taken as they are, by what their values must be. */
export const PLAIN: [names: string, what: string, fits: (value: unknown) => boolean][] = [
  ['minimum maximum exclusiveMinimum exclusiveMaximum', 'a number', Number.isFinite],
  ['multipleOf', 'a number above zero', (value) => Number.isFinite(value) && (value as number) > 0],
  [
    'minLength maxLength minItems maxItems minContains maxContains minProperties maxProperties',
    'a whole number of zero or more',
    (value) => Number.isInteger(value) && (value as number) >= 0,
  ],
  [
    'pattern format formatMinimum formatMaximum title description contentMediaType',
    'a string',
    (value) => typeof value === 'string',
  ],
  ['uniqueItems readOnly writeOnly', 'true or false', (value) => typeof value === 'boolean'],
  ['required', "a list of names, beside the object's properties", isNames],
  ['enum', 'a list', Array.isArray],
  ['default', '', () => true],
];

/** Constraints of draft 3 and of Ajv's extensions. Any other unknown keyword is an annotation, as the drafts say. */
const FOREIGN =
  /^(divisibleBy|disallow|extends|formatExclusive(Min|Max)imum|range|exclusiveRange|regexp|uniqueItemProperties|allRequired|anyRequired|oneRequired|patternRequired|prohibited|deepProperties|deepRequired|select)$/;

/** A constraint in another spelling, such as `minlength` or `max_items`, is a slip and no annotation. */
const CONSTRAINT =
  /^((exclusive)?(min|max)imum|(min|max)(length|items|properties)|multipleof|uniqueitems|additionalproperties|(all|any|one)of)$/;
const SPELLED =
  /^((min|max)(imum|Length|Items|Properties)|exclusiveM(in|ax)imum|multipleOf|uniqueItems|additionalProperties|(all|any|one)Of)$/;

function readFormat(schema: Schema, pointer: string, options: FromJSONSchemaOptions): void {
  const { format } = schema;
  const bounded = (['formatMinimum', 'formatMaximum'] as const).filter((key) => schema[key] !== undefined);
  for (const key of bounded) {
    if (/^date(-time)?$/.test(format ?? '') && formats[format!]!(schema[key]!)) continue;
    report(options, below(pointer, key), 'this bound must be a date or date-time, as the format is.');
    delete schema[key];
  }
  if (format === undefined) return;
  const known = { ...formats, ...options.formats };
  const check = Object.hasOwn(known, format) ? known[format] : undefined;
  const [, unsigned, bits] = /^(u?)int(8|16|32|64)$/.exec(format) ?? [];
  if (check instanceof RegExp) schema.isFormatted = (text) => text.search(check) >= 0;
  else if (typeof check === 'function') schema.isFormatted = check;
  else if (bits) {
    // A 64-bit bound is beyond the whole numbers that a field takes anyway.
    const size = 2 ** (+bits - (unsigned ? 0 : 1));
    if (unsigned || +bits < 64) schema.minimum = Math.max(schema.minimum ?? -Infinity, unsigned ? 0 : -size);
    if (+bits < 64) schema.maximum = Math.min(schema.maximum ?? Infinity, size - 1);
    schema.type &&= schema.type.map((type) => (type === 'number' ? 'integer' : type));
  } else if (!check && !HINTS.test(format)) {
    schema.leftOut = 'assertion';
    report(
      options,
      below(pointer, 'format'),
      `the format "${format}" is unknown. fromJSONSchema takes its check under formats.`,
    );
  }
}

/** Reads the keywords that hold no schema. */
export function readKeywords(source: Data, pointer: string, options: FromJSONSchemaOptions): Schema {
  const fail = (key: string, problem: string): never => {
    throw new JSONSchemaError(below(pointer, key), problem);
  };
  const given = { ...source };
  for (const key of Object.keys(given)) {
    const isSlip = CONSTRAINT.test(key.replace(/[_-]/g, '').toLowerCase()) && !SPELLED.test(key);
    if (isSlip || FOREIGN.test(key)) report(options, below(pointer, key), `"${key}" is no keyword of JSON Schema.`);
  }
  // In draft 4 and OpenAPI 3.0 these are flags on the other bound.
  for (const [flag, bound] of [
    ['exclusiveMinimum', 'minimum'],
    ['exclusiveMaximum', 'maximum'],
  ] as const) {
    if (given[flag] === true) [given[flag], given[bound]] = [given[bound], undefined];
    else if (given[flag] === false) delete given[flag];
  }
  for (const key of ['enum', 'const', 'default']) {
    if (deeperThan(given[key], limits.depth)) fail(key, `the limit "depth" is ${limits.depth}.`);
  }

  const schema: Schema = { pointer };
  for (const [names, what, fits] of PLAIN) {
    for (const key of names.split(' ')) {
      if (given[key] === undefined) continue;
      if (!fits(given[key])) fail(key, `expected ${what}.`);
      (schema as Data)[key] = copyData(given[key]);
    }
  }
  if (given.type !== undefined) {
    schema.type = [given.type].flat() as string[];
    for (const type of schema.type) {
      if (typeof type !== 'string') fail('type', 'expected the name of a type, or a list of them.');
      if (!TYPES.includes(type)) fail('type', `unknown type "${type}". ${suggest(type, TYPES)}`);
    }
  }
  if (given.nullable === true || given['x-nullable'] === true) {
    if (schema.type) schema.type = [...new Set([...schema.type, 'null'])];
    else schema.nullable = true;
  }
  if (typeof given.markdownDescription === 'string') schema.markdownDescription = given.markdownDescription;
  schema.labels = [given.enumNames, given['x-enumNames'], given['x-enum-varnames']].find(isNames);
  if (given.const !== undefined) {
    const isAllowed = schema.enum?.some((choice) => identityOf(choice) === identityOf(given.const)) ?? true;
    [schema.enum, schema.labels] = [isAllowed ? [copyData(given.const)] : [], undefined];
  }
  if (schema.pattern !== undefined) {
    schema.matches = toRegExp(schema.pattern);
    if (!schema.matches) {
      report(options, below(pointer, 'pattern'), 'JavaScript cannot read this pattern.');
      schema.leftOut = 'assertion';
    }
  }
  readFormat(schema, pointer, options);
  return schema;
}
