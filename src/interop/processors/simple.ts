import { type Message, message, type MessageLike } from '../../i18n/message.js';
import { isRecord } from '../../schema/values/data.js';
import type { Appstruct, Typed } from '../../schema/node/infer.js';
import { failure, type Invalid } from '../../schema/read/invalid.js';
import type { SchemaNode } from '../../schema/node/node.js';
import { drop } from '../../schema/values/sentinels.js';
import type { StandardSchema } from '../../schema/read/standard.js';
import { boolean } from '../../schema/types/boolean.js';
import { float } from '../../schema/types/float.js';
import { integer } from '../../schema/types/integer.js';
import { notANumber } from '../../schema/types/scalar.js';
import { runValidator, type Validator } from '../../schema/validators/validator.js';
import { oneOf } from '../../schema/validators/choices.js';
import { length } from '../../schema/validators/length.js';
import { range } from '../../schema/validators/range.js';
import { regex } from '../../schema/validators/regex.js';
import { seq } from './combinators.js';
import { unnamedNode, type Check, bareNode, type Processor, processor } from './processor.js';

const refuse = (val: unknown, problem: Message): Invalid =>
  failure(unnamedNode, val === undefined ? message('Required') : problem);

const invalid = (val: unknown): Message => message('Invalid value', { val });

function is<T>(test: (value: unknown) => boolean, problem: (val: unknown) => Message): Processor<T> {
  return processor((val) => (test(val) ? (val as T) : refuse(val, problem(val))));
}

/** Accepts text. */
export const isString = /* @__PURE__ */ is<string>(
  (val) => typeof val === 'string',
  (val) => message('${val} is not a string', { val }),
);
/** Accepts a finite number. */
export const isNumber = /* @__PURE__ */ is<number>(Number.isFinite, notANumber);
/** Accepts a safe integer. */
export const isInteger = /* @__PURE__ */ is<number>(Number.isSafeInteger, notANumber);
/** Accepts `true` and `false`. */
export const isBoolean = /* @__PURE__ */ is<boolean>(
  (val) => typeof val === 'boolean',
  (val) => message('"${val}" is neither true nor false', { val }),
);
/** Accepts `null`. */
export const isNull = /* @__PURE__ */ is<null>((val) => val === null, invalid);
/** Accepts an array. */
export const isArray = /* @__PURE__ */ is<unknown[]>(Array.isArray, (val) =>
  message('"${val}" is not iterable', { val }),
);
/** Accepts an object of named values, and no array, set or date. */
export const isObject = /* @__PURE__ */ is<Record<string, unknown>>(isRecord, (val) =>
  message('"${val}" is not a mapping type', { val }),
);

/** Any validator, or Standard Schema, as a check. Put it after the step that makes sure of the value's type. */
export function check<T>(validator: Validator<T> | StandardSchema): Check {
  return processor((val) => runValidator(validator, unnamedNode, val) ?? val) as never;
}

function guarded<T>(
  test: (value: unknown) => boolean,
  problem: (val: unknown) => Message,
  validator: Validator<T>,
): Check {
  return seq([is(test, problem), check(validator)]) as never;
}

const isSized = (val: unknown): boolean => typeof val === 'string' || Array.isArray(val) || val instanceof Set;
const isNumeric = (val: unknown): boolean => typeof val === 'bigint' || Number.isFinite(val);

// `range` finds a number and a bigint equal only through a type that knows both.
const within = (bounds: object): Validator => {
  const [node, validator] = [integer(), range(bounds)];
  return (_, value) => validator.check(node, value);
};

/** Accepts text, an array or a set that is no shorter than the bound. Text is counted in code points. */
export const minLength = (min: number, minErr?: MessageLike): Check =>
  guarded(isSized, invalid, length({ min, minErr }));
/** Accepts text, an array or a set that is no longer than the bound. Text is counted in code points. */
export const maxLength = (max: number, maxErr?: MessageLike): Check =>
  guarded(isSized, invalid, length({ max, maxErr }));
/** Accepts a number or a bigint that is no less than the bound. */
export const min = (min: number | bigint, minErr?: MessageLike): Check =>
  guarded(isNumeric, notANumber, within({ min, minErr }));
/** Accepts a number or a bigint that is no greater than the bound. */
export const max = (max: number | bigint, maxErr?: MessageLike): Check =>
  guarded(isNumeric, notANumber, within({ max, maxErr }));

/** Accepts text that matches the pattern from its start, as `regex` does. */
export function matches(pattern: string | RegExp, msg?: MessageLike): Processor<string> {
  return seq([isString, check(regex(pattern, { msg }))]);
}

/** Accepts one of the choices. */
export function isOneOf<const V>(choices: readonly V[], msg?: MessageLike): Processor<V> {
  // Not by the type's `compare`, which would convert a value of any kind in order to compare it.
  const node = bareNode();
  node.typ.compare = () => NaN;
  const validator = oneOf(choices, { msg });
  return check((_, value) => validator.check(node, value)) as never;
}

/** A schema node as a filter: its `deserialize`. What it would drop is `undefined`. */
export function parse<S extends Typed>(
  schema: S,
): Processor<Appstruct<S> | (typeof drop extends S['~types']['value'] ? undefined : never)> {
  return processor((val) => {
    const { error, value } = (schema as Typed as SchemaNode).safeDeserialize(val);
    return (error ?? (value === drop ? undefined : value)) as never;
  });
}

/** Reads a whole number as the schema type `integer` does. */
export const toInteger: Processor<number> = /* @__PURE__ */ parse(/* @__PURE__ */ integer());
/** Reads a number as the schema type `float` does. */
export const toNumber: Processor<number> = /* @__PURE__ */ parse(/* @__PURE__ */ float());
/** Reads a boolean as the schema type `boolean` does. */
export const toBoolean: Processor<boolean> = /* @__PURE__ */ parse(/* @__PURE__ */ boolean());

/** Removes the space at both ends of a text. */
export const trim = /* @__PURE__ */ seq([isString, (text: string) => text.trim()]);
/** Gives text in lower case. */
export const lowerCase = /* @__PURE__ */ seq([isString, (text: string) => text.toLowerCase()]);
/** Gives text in upper case. */
export const upperCase = /* @__PURE__ */ seq([isString, (text: string) => text.toUpperCase()]);
