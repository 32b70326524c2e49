import type { Spot } from '../../schema/expressions/spot.js';
import { CalculationsNotLoaded } from '../../schema/rules/language.js';
import type { Cause } from '../tree/change/causes.js';
import type { Field } from '../tree/field.js';
import type { Form } from '../tree/form.js';

// All that the rest of the form layer knows of calculations. The other files here load only with a form that has some.

/** Keeps a form's computed values and `readonlyWhen` conditions up to date. */
export interface Calculations {
  /** Has all that depends on the written fields follow them, and adds to the set what it writes itself. */
  follow(written: Set<Field>, cause: Cause): void;
  /** Shows the computed value again in a box that a person has emptied. */
  refill(field: Field): void;
  /** A container as a condition or a validator of `asker` reads it. */
  spotOf(container: Field, asker: Field): Spot;
}

let make: ((form: Form) => Calculations) | undefined;

export function setCalculations(given: typeof make): void {
  make = given;
}

export function calculationsFor(form: Form): Calculations {
  if (!make) throw new CalculationsNotLoaded();
  return make(form);
}
