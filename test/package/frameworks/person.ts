import { integer, makeContentType, mapping, string } from 'limone-forms';

export const Person = mapping({ name: string(), age: integer() });
export const Pet = makeContentType(mapping({ name: string(), legs: integer() }), 'Pet');

/** Compiles only where the value is a number, and not where it is `any`. */
export function aNumber<T extends number>(_value: 0 extends 1 & T ? never : T): void {}
