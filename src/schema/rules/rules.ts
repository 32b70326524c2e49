import { toArray } from '../values/data.js';
import type { SchemaType } from '../types/type.js';
import type { Values } from '../validators/validator.js';

/** A condition as data. `field` is a name or a path; with no test beside it, the field must be ticked or filled. */
export type Rule =
  | {
      readonly field: string | readonly string[];
      readonly equals?: unknown;
      readonly in?: readonly unknown[];
      /** For a set, list or sequence: one of its members. */
      readonly includes?: unknown;
    }
  | { readonly not: Rule }
  | { readonly all: readonly Rule[] }
  | { readonly any: readonly Rule[] };

/**
 * Says when a field shows, is required or is read-only: an expression such as `'age < 18'`, a rule, or a function. A
 * function is given the values around the field, and must depend on nothing else.
 */
export type Condition = string | Rule | { test(values: Values): unknown }['test'];

/** A field's value, which is `null` if it has none, and its type. */
export type Lookup = (field: string | readonly string[]) => [value: unknown, type: SchemaType];

/** Every part is looked at, even where the answer is known, so that a circle or a wrong name never goes unnoticed. */
export function holds(rule: Rule | string, lookup: Lookup, meets: (expression: string) => boolean): boolean {
  if (typeof rule === 'string') return meets(rule);
  if ('not' in rule) return !holds(rule.not, lookup, meets);
  if ('all' in rule) return !rule.all.map((part) => holds(part, lookup, meets)).includes(false);
  if ('any' in rule) return rule.any.map((part) => holds(part, lookup, meets)).includes(true);
  const [value, type] = lookup(rule.field);
  const equals = (other: unknown): boolean =>
    value === null || other === null ? value === other : type.compare(value, other) === 0;
  if ('equals' in rule) return equals(rule.equals);
  if (rule.in) return rule.in.some(equals);
  // Not copied, as each of many rows may ask.
  if (value instanceof Set) return 'includes' in rule ? value.has(rule.includes) : value.size > 0;
  const members = toArray(value);
  if ('includes' in rule) return !!members?.includes(rule.includes);
  return members ? members.length > 0 : !!value || value === 0;
}
