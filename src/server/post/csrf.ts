import { madeLeavesOf } from '../../form/tree/collect.js';
import type { Field } from '../../form/tree/field.js';
import { hasFault } from '../../form/validation/checking.js';

/** The fields of a form that hold a CSRF token. */
export function tokenFields(form: Field): Field[] {
  return madeLeavesOf(form).filter(({ widget }) => widget.mustBePosted);
}

/** Whether a form that has received a post holds the right token, or needs none. It shows no message. */
export function hasValidToken(form: Field): boolean {
  return !tokenFields(form).some(hasFault);
}
