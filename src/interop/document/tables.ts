import type { TypeClass } from '../../schema/node/build.js';
import { type Data, put } from '../../schema/values/data.js';
import { offerIn } from '../../schema/rules/offer.js';
import type { StandardSchema } from '../../schema/read/standard.js';
import { BooleanType } from '../../schema/types/boolean.js';
import { ListType, SetType } from '../../schema/types/containers/collections.js';
import { DataUrlType } from '../../schema/types/data-url.js';
import { DateTimeType } from '../../schema/types/dates/date-time.js';
import { DateType } from '../../schema/types/dates/date.js';
import { DecimalType, MoneyType } from '../../schema/types/decimal.js';
import { EnumerationType } from '../../schema/types/enumeration.js';
import { FileDataType } from '../../schema/types/file-data.js';
import { FloatType } from '../../schema/types/float.js';
import { IntegerType } from '../../schema/types/integer.js';
import { MappingType } from '../../schema/types/containers/mapping.js';
import { SequenceType } from '../../schema/types/containers/sequence.js';
import { StringType } from '../../schema/types/string.js';
import { TimeType } from '../../schema/types/dates/time.js';
import { TupleType } from '../../schema/types/containers/tuple.js';
import { VariantType } from '../../schema/types/containers/variant.js';
import {
  type AnyValidator,
  type AsyncValidator,
  callValidator,
  defineValidator,
  type DescribedValidator,
  runValidator,
  type Validator,
} from '../../schema/validators/validator.js';
import { containsOnly, noneOf, oneOf } from '../../schema/validators/choices.js';
import { all, any } from '../../schema/validators/combine.js';
import { isDataUrl } from '../../schema/validators/data-url.js';
import { choicesBy, type ChoiceTable } from '../../schema/validators/dependent-choices.js';
import { email } from '../../schema/validators/email.js';
import { luhn, uuid } from '../../schema/validators/identifiers.js';
import { length } from '../../schema/validators/length.js';
import { range } from '../../schema/validators/range.js';
import { regex } from '../../schema/validators/regex.js';
import { fileUri, url } from '../../schema/validators/url.js';
import type { Shape } from './place.js';

// Literals only, with no call or spread at the top level, so that bundlers can drop the tables.

/** What a type's values are, as far as validators care. */
type Family = 'text' | 'list' | 'other';

/** The options of any node that a variant's chooser has too. */
export const CHOOSER: Shape = {
  title: 'string',
  description: 'string',
  default: '',
  missing: '',
  missingMsg: 'string',
  widget: 'string|object',
  meta: '',
};

/** The other options of any node. */
export const NODE: Shape = { type: '', name: 'string', validators: 'array', asyncValidator: 'object', when: 'object' };

export const LAZY: Shape = { ref: 'string!' };

const MSG = { msg: 'string' };
const DECIMAL = { quant: 'string|number', rounding: 'string', normalize: 'boolean' };
const DATA_URL = { urlErr: 'string', mimeTypeErr: 'string', base64Err: 'string' };

export const types: Record<string, [Type: TypeClass, options: Shape, family?: Family]> = {
  string: [StringType, { allowEmpty: 'boolean' }, 'text'],
  integer: [IntegerType, { big: 'boolean' }, 'other'],
  float: [FloatType, {}, 'other'],
  decimal: [DecimalType, DECIMAL, 'text'],
  money: [MoneyType, DECIMAL, 'text'],
  boolean: [
    BooleanType,
    { falseChoices: 'array of strings', trueChoices: 'array of strings', trueVal: 'string', falseVal: 'string' },
    'other',
  ],
  date: [DateType, { format: 'string' }, 'other'],
  time: [TimeType, { format: 'string' }, 'other'],
  dateTime: [DateTimeType, { format: 'string', timeZone: 'string' }, 'other'],
  enumeration: [EnumerationType, { values: 'array|object!', labels: 'array of strings' }, 'other'],
  dataUrl: [DataUrlType, DATA_URL, 'other'],
  fileData: [FileDataType, {}, 'other'],
  set: [SetType, {}, 'list'],
  list: [ListType, {}, 'list'],
  mapping: [MappingType, { children: 'array', unknown: 'string' }, 'other'],
  sequence: [SequenceType, { children: 'array!', acceptScalar: 'boolean' }, 'list'],
  tuple: [TupleType, { children: 'array' }, 'list'],
  variant: [VariantType, { children: 'array!', tag: 'string!', chooser: 'object', unknown: 'string' }, 'other'],
};

/** `make` gets the options, after the value of the one named `first`. With no shape, any options pass. */
export type ValidatorEntry = [
  make: (...given: never[]) => AnyValidator,
  options?: Shape,
  fits?: Family[] | null,
  first?: string,
];

export const validators: Record<string, ValidatorEntry> = {
  range: [range, { min: 'number|string|null', max: 'number|string|null', minErr: 'string', maxErr: 'string' }],
  length: [length, { min: 'number|null', max: 'number|null', minErr: 'string', maxErr: 'string' }, ['text', 'list']],
  oneOf: [oneOf, { choices: 'array!', labels: 'array of strings', msg: 'string' }, null, 'choices'],
  noneOf: [noneOf, { choices: 'array!', msg: 'string' }, null, 'choices'],
  containsOnly: [
    containsOnly,
    { choices: 'array!', labels: 'array of strings', msg: 'string' },
    ['text', 'list'],
    'choices',
  ],
  choicesBy: [
    ({ field, choices, ...options }: { field: string; choices: ChoiceTable }) => choicesBy(field, choices, options),
    { field: 'string!', choices: 'object!', msg: 'string' },
  ],
  regex: [regex, { pattern: 'string!', flags: 'string', msg: 'string' }, ['text'], 'pattern'],
  email: [email, MSG, ['text']],
  url: [url, MSG, ['text']],
  fileUri: [fileUri, MSG, ['text']],
  uuid: [uuid, MSG, ['text']],
  luhn: [luhn, MSG, ['text']],
  dataUrl: [isDataUrl, DATA_URL, ['text']],
  any: [(parts: Validator[]) => any(...parts), { validators: 'array!' }, null, 'validators'],
  all: [(parts: Validator[]) => all(...parts), { validators: 'array!' }, null, 'validators'],
};

export const asyncValidators: Record<string, ValidatorEntry> = {};

const anyOf = (names: readonly string[]): Shape => Object.fromEntries(names.map((name) => [name, '']));

/** Lets documents name a subclass of `SchemaType`. Its `optionNames` are the options that they may give it. */
export function registerType(name: string, Type: TypeClass): void {
  const [, inherited] = Object.values(types).findLast(([Base]) => Type.prototype instanceof Base) ?? [];
  put(types, name, [Type, { children: 'array', ...anyOf(Type.optionNames), ...inherited }]);
}

/**
 * Lets documents name a validator, which `make` builds from the options beside its `type`. With `optionNames`, other
 * options are refused. Returns a builder of the same validator for code, whose results `schemaToJSON` can write.
 */
export function registerValidator<T, O extends object = Data>(
  name: string,
  make: (options: O) => Validator<T> | StandardSchema,
  optionNames?: readonly (keyof O & string)[],
): (options?: O) => DescribedValidator<T> {
  const described = (options = {} as O): DescribedValidator<T> => {
    const made = make(options);
    const validator = defineValidator({ ...options, type: name }, (node, value: T, context) =>
      runValidator(made, node, value, context),
    );
    return Object.assign(validator, { offer: offerIn(made) });
  };
  put(validators, name, [described, optionNames && anyOf(optionNames)]);
  return described;
}

/** `registerValidator` for a node's `asyncValidator`. */
export function registerAsyncValidator<T, O extends object = Data>(
  name: string,
  make: (options: O) => AsyncValidator<T> | StandardSchema,
  optionNames?: readonly (keyof O & string)[],
): (options?: O) => AsyncValidator<T> {
  const described = (options = {} as O): AsyncValidator<T> => {
    const made = make(options);
    const check: AsyncValidator<T> = (node, value, context) => callValidator(made, node, value, context) as never;
    return Object.assign(check, { spec: { ...options, type: name }, offer: offerIn(made) });
  };
  put(asyncValidators, name, [described, optionNames && anyOf(optionNames)]);
  return described;
}
