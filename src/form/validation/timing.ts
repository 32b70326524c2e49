import { warningsIn } from '../../schema/node/warnings.js';
import type { Field } from '../tree/field.js';
import type { Form } from '../tree/form.js';
import { ancestry } from '../tree/paths.js';
import { check, dropAsyncCheck, isPlainList, reachOf } from './checking.js';

// When a field's messages show as a person works, by the form's `validateOn`.

/** Whether fields are checked while they are being edited. */
export function isLive({ options: { validateOn = 'auto' } }: Form): boolean {
  return validateOn === 'auto' || validateOn === 'input';
}

/** A field that shows a message is checked at each change until it is left. Any other waits to be left. */
export function noteEdit(field: Field): void {
  const { form } = field;
  const atOnce = form.options.validateOn === 'input';
  field.touched = true;
  field.correcting ||= field.messages.length > 0;
  field.revealed = atOnce || (isLive(form) && field.correcting);
  for (const group of ancestry(field.parent)) {
    if (atOnce) group.revealed = true;
    else if (!group.messages.length) group.revealed = false;
  }
}

/** To be called when a person leaves a field. One that they did not edit is left in peace. */
export function leave(field: Field): void {
  if (field.visible) field.form.calculations?.refill(field);
  if (!field.touched || !field.visible) return;
  field.touched = false;
  // Warnings do not stop a submit, so they would never be seen if they waited for one.
  for (const one of ancestry(field)) if (warningsIn(one.node)) one.notify();
  if (field.form.options.validateOn === 'submit') return;
  field.correcting = false;
  for (const one of ancestry(field)) {
    one.revealed = true;
    if (one.asyncCheck?.failed) dropAsyncCheck(one);
  }
  const top = reachOf(field);
  if (isPlainList(top)) return;
  for (const asyncCheck of check(top, ({ revealed }) => revealed).waiting) asyncCheck.start();
}
