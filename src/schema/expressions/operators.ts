import type { Fraction } from './fraction.js';
import { DAY, Moment } from './moment.js';
import {
  areEqual,
  asInteger,
  asMoment,
  asNumber,
  asText,
  compare,
  isTrue,
  isUnknown,
  UNREADABLE,
  type Value,
} from './value.js';

/** Works out one step of an expression. It gives `undefined` for values that it has no answer for. */
export type Operation = (...values: Value[]) => Value | number | undefined;

/** An operation whose result is blank if an input is. */
export function ofFilled(operation: Operation): Operation {
  return (...values) => {
    if (values.includes(UNREADABLE)) return UNREADABLE;
    return values.includes(null) ? null : operation(...values);
  };
}

export function ofNumbers(operation: (...numbers: Fraction[]) => Fraction | undefined): Operation {
  return ofFilled((...values) => {
    const numbers = values.map(asNumber);
    return numbers.every((number) => !!number) ? operation(...numbers) : undefined;
  });
}

function ordering(test: (order: number) => boolean): Operation {
  return ofFilled((a, b) => {
    const order = compare(a, b);
    return Number.isNaN(order) ? undefined : test(order);
  });
}

function equality(wanted: boolean): Operation {
  return (a, b) => (a === UNREADABLE || b === UNREADABLE ? UNREADABLE : areEqual(a, b) === wanted);
}

function plusDays(date: Moment, days: Value, sign: number): Moment | undefined {
  return date.hasTime ? undefined : Moment.dateAt((date.day + sign * (asInteger(days) ?? NaN)) * DAY);
}

const addNumbers = /* @__PURE__ */ ofNumbers((a, b) => a.plus(b));
const subtractNumbers = /* @__PURE__ */ ofNumbers((a, b) => a.plus(b.negated));

function add(a: Value, b: Value): ReturnType<Operation> {
  if (typeof a === 'string' || typeof b === 'string') {
    const texts = [asText(a), asText(b)];
    return texts.includes(undefined) ? undefined : texts.join('');
  }
  if (a instanceof Moment) return plusDays(a, b, 1);
  return b instanceof Moment ? plusDays(b, a, 1) : addNumbers(a, b);
}

function subtract(a: Value, b: Value): ReturnType<Operation> {
  const [later, earlier] = [asMoment(a), asMoment(b)];
  if (!later) return subtractNumbers(a, b);
  return earlier ? later.day - earlier.day : plusDays(later, b, -1);
}

const isFalse = (value: Value): boolean => !isUnknown(value) && !isTrue(value);

/** Where one side decides, the other may be blank. */
function and(a: Value, b: Value): Value {
  if (isFalse(a) || isFalse(b)) return false;
  return isUnknown(a) && b !== UNREADABLE ? a : b;
}

function or(a: Value, b: Value): Value {
  if (isTrue(a)) return a;
  return isUnknown(a) && b !== UNREADABLE && !isTrue(b) ? a : b;
}

export const choose: Operation = (test, then, otherwise) => (isUnknown(test) ? test : isTrue(test) ? then : otherwise);

/** A field that stands alone as a test asks whether it is filled in, so a blank one gives `false`. */
export const asTest: Operation = (value) => value ?? false;

export const unary: Readonly<Record<string, Operation>> = {
  '-': ofNumbers((a) => a.negated),
  '+': ofNumbers((a) => a),
  '!': ofFilled((a) => !isTrue(a)),
};

export const binary: Readonly<Record<string, Operation>> = {
  '+': ofFilled(add),
  '-': ofFilled(subtract),
  '*': ofNumbers((a, b) => a.times(b)),
  '/': ofNumbers((a, b) => a.over(b)),
  '%': ofNumbers((a, b) => a.remainder(b)),
  '==': equality(true),
  '===': equality(true),
  '!=': equality(false),
  '!==': equality(false),
  '<': ordering((order) => order < 0),
  '<=': ordering((order) => order <= 0),
  '>': ordering((order) => order > 0),
  '>=': ordering((order) => order >= 0),
  '&&': and,
  '||': or,
  '??': (a, b) => a ?? b,
};
