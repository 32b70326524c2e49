import type { SchemaType } from '../types/type.js';
import { toArray } from '../values/data.js';
import { isAbsent } from '../values/sentinels.js';
import { Fraction } from './fraction.js';
import { Moment } from './moment.js';

/**
 * Stands for an input that cannot be read, and for what has no answer, such as a division by zero. A field shows it
 * as blank. Unlike a blank, it is neither skipped by `sum` nor replaced by `??`, which would give a wrong figure.
 */
export const UNREADABLE: unique symbol = /* @__PURE__ */ Symbol('unreadable');

/** What a path through a sequence gives: one value for each row. An operator works on them one by one. */
export class Column {
  constructor(readonly cells: readonly Value[]) {}
}

/** What an expression works with. `null` is a blank. */
export type Value = null | typeof UNREADABLE | boolean | string | Fraction | Moment | readonly Value[] | Column;

const LONGEST_TEXT = 1_000_000;

const NUMERIC: unknown[] = ['integer', 'number', 'money'];

/** The value of typed data. What the language has no kind for, such as a file, is just `true`. */
export function valueOf(typed: unknown, type?: SchemaType): Value {
  if (isAbsent(typed) || typed === '') return null;
  if (typed === UNREADABLE || typeof typed === 'boolean') return typed;
  if (typeof typed === 'string' && !NUMERIC.includes(type?.notation)) return typed;
  if (typeof typed !== 'object') return Fraction.from(typed) ?? UNREADABLE;
  const tag = (typed as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
  if (tag?.startsWith('Temporal.')) return Moment.from(`${typed}`) ?? UNREADABLE;
  return toArray(typed)?.map((member) => valueOf(member)) ?? true;
}

/** The value of what an operator or a function has made. */
export function resultOf(made: Value | number | undefined): Value {
  if (typeof made === 'number') return Fraction.from(made) ?? UNREADABLE;
  if (typeof made === 'string') return made.length > LONGEST_TEXT ? UNREADABLE : made || null;
  if (made instanceof Fraction) return made.bounded ?? UNREADABLE;
  return made === undefined ? UNREADABLE : made;
}

export const isUnknown = (value: Value): value is null | typeof UNREADABLE => value === null || value === UNREADABLE;

/** Whether a value is ticked, filled in, other than zero, or has members. */
export function isTrue(value: Value): boolean {
  if (value instanceof Fraction) return value.numerator !== 0n;
  return Array.isArray(value) ? value.length > 0 : value !== UNREADABLE && !!value;
}

/** Text serves as a number too, since that is what a list of choices often holds. */
export const asNumber = (value: Value): Fraction | undefined =>
  value instanceof Fraction ? value : typeof value === 'string' ? Fraction.from(value) : undefined;

export const asMoment = (value: Value): Moment | undefined =>
  value instanceof Moment ? value : typeof value === 'string' ? Moment.from(value) : undefined;

export function asText(value: Value): string | undefined {
  const isList = Array.isArray(value) || value instanceof Column;
  return isList || isUnknown(value) ? undefined : `${value}`;
}

export function asInteger(value: Value): number | undefined {
  const number = asNumber(value);
  return number?.isWhole ? Number(number.floor.numerator) : undefined;
}

/** Negative, zero or positive, and `NaN` for values that have no order. */
export function compare(a: Value, b: Value): number {
  if (typeof a === 'string' && typeof b === 'string') return a < b ? -1 : a > b ? 1 : 0;
  if (a instanceof Moment || b instanceof Moment) {
    const [first, second] = [asMoment(a), asMoment(b)];
    return first && second ? first.since(second) : NaN;
  }
  const [x, y] = [asNumber(a), asNumber(b)];
  return x && y ? x.compare(y) : NaN;
}

export function areEqual(a: Value, b: Value): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b || compare(a, b) === 0;
  return a.length === b.length && a.every((member, pos) => areEqual(member, b[pos]));
}
