import { type Message, message } from '../../../i18n/message.js';
import { parseDecimal, rescale } from '../../../schema/values/decimals.js';
import { formatProblem, lacksOffset } from './formats.js';
import { identityOf, kindOf, type Schema } from '../model.js';

const allowed = /* @__PURE__ */ new WeakMap<unknown[], Set<string>>();

/** What is wrong with a value's type, or with it as a choice. */
export function mismatchOf({ type, enum: choices }: Schema, val: unknown): Message | undefined {
  const kind = kindOf(val);
  if (type && !type.includes(kind) && !(kind === 'integer' && type.includes('number'))) {
    return val === null ? message('Required') : message('Invalid value');
  }
  if (!choices) return undefined;
  if (!allowed.has(choices)) allowed.set(choices, new Set(choices.map(identityOf)));
  if (allowed.get(choices)!.has(identityOf(val))) return undefined;
  if (!choices.length) return message('Not allowed here');
  // A box that must be ticked.
  if (val === false && choices.length === 1 && choices[0] === true) return message('Required');
  const listed = choices.slice(0, 100).map((choice) => (typeof choice === 'string' ? choice : identityOf(choice)));
  return message('"${val}" is not one of ${choices}', { val, choices: listed.join(', ') });
}

/** In decimals, as the numbers are written: in binary, 0.3 is no multiple of 0.1. */
function isMultiple(value: number, step: number): boolean {
  const [a, b] = [parseDecimal(value), parseDecimal(step)];
  if (!a || !b) return false;
  const scale = Math.max(a.scale, b.scale);
  return rescale(a, scale).units % rescale(b, scale).units === 0n;
}

function* checkSize(size: number, min = 0, max = Infinity): Generator<Message> {
  if (size < min) yield message('Shorter than minimum length ${min}', { min });
  if (size > max) yield message('Longer than maximum length ${max}', { max });
}

function* checkRange<T>(val: T, min: T | undefined, max: T | undefined, rank: (of: T) => number): Generator<Message> {
  if (min !== undefined && rank(val) < rank(min))
    yield message('${val} is less than minimum value ${min}', { val, min });
  if (max !== undefined && rank(val) > rank(max))
    yield message('${val} is greater than maximum value ${max}', { val, max });
}

/** What a value breaks of the keywords that do not look at its members one by one. */
export function* problemsOf(schema: Schema, val: unknown, isLenient: boolean): Generator<Message> {
  if (typeof val === 'number') {
    const { exclusiveMinimum: min = -Infinity, exclusiveMaximum: max = Infinity, multipleOf: step } = schema;
    yield* checkRange(val, schema.minimum, schema.maximum, Number);
    if (val <= min) yield message('Must be greater than ${min}', { min });
    if (val >= max) yield message('Must be less than ${max}', { max });
    if (step && !isMultiple(val, step)) yield message('Must be a multiple of ${step}', { step });
  } else if (typeof val === 'string') {
    const { minLength, maxLength } = schema;
    if (minLength || maxLength !== undefined) yield* checkSize([...val].length, minLength, maxLength);
    // A pattern beside a format mostly spells that format out, and the format has the better message.
    const isMalformed =
      schema.isFormatted && !schema.isFormatted(val) && !(isLenient && lacksOffset(schema.format, val));
    if (isMalformed) yield formatProblem(schema.format);
    else if (schema.matches?.test(val) === false) yield message('String does not match expected pattern');
    else yield* checkRange(val, schema.formatMinimum, schema.formatMaximum, Date.parse);
  } else if (Array.isArray(val)) {
    yield* checkSize(val.length, schema.minItems, schema.maxItems);
  } else if (typeof val === 'object' && val) {
    const { minProperties: min = 0, maxProperties: max = Infinity } = schema;
    const size = Object.keys(val).length;
    if (size < min) yield message('Fill in at least ${min}', { min });
    if (size > max) yield message('Fill in at most ${max}', { max });
  }
}
