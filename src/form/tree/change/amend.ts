import type { Field } from '../field.js';

/** Replaces a field's pstruct on its widget's behalf. It is not the person's edit, so the form does not become dirty. */
export function amend(field: Field, pstruct: unknown): void {
  if (field.start === field.pstruct) field.start = pstruct;
  field.pstruct = pstruct;
}
