import { nil } from '../../schema/values/sentinels.js';
import { isEdited } from './dirty.js';
import type { Field } from './field.js';

const SECRET_AUTOCOMPLETE = /\b((current|new)-password|one-time-code|cc-(number|csc))\b/i;

/**
 * Whether a field's value must stay out of messages, drafts and a form that a server shows again. It must if its widget
 * or that of a group around it says so, if a template draws a password box for it, or if its text was entered while
 * one of these held.
 */
export function isSecret(field: Field): boolean {
  const { secret, options } = field.widget;
  const { type, autocomplete } = options.attributes ?? {};
  return (
    secret ||
    field.holdsSecret ||
    `${type}`.toLowerCase() === 'password' ||
    SECRET_AUTOCOMPLETE.test(`${autocomplete}`) ||
    field.drawnAsPassword ||
    (!!field.parent && isSecret(field.parent))
  );
}

/** Whether a secret was loaded that its widget does not show, and that the person has left alone. */
export function isWithheld(field: Field): boolean {
  const { widget } = field;
  return widget.secret && field.initial !== nil && !isEdited(field) && widget.isBlank(field, field.pstruct);
}
