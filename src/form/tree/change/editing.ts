import { check, dropInquiry, isPlainList, reachOf } from '../../validation/checking.js';
import { updateRequiredMarks } from '../collect.js';
import { wakeDependents } from '../dependents.js';
import type { Field } from '../field.js';
import { none, showMessages } from '../../validation/messages.js';
import { lineOf } from '../paths.js';

// When fields are checked as a person works, and which others a change reaches.

/** To be called when a field's value or rows have changed. */
export function edited(field: Field): void {
  const { form } = field;
  const { validateOn = 'auto' } = form.options;
  const line = lineOf(field);
  const isLive = validateOn === 'auto' || validateOn === 'input';
  form.revision++;
  field.touched = true;
  // A field that shows a message is checked at each change until it is left. Any other waits to be left.
  field.correcting ||= field.messages.length > 0;
  field.revealed = validateOn === 'input' || (isLive && field.correcting);
  for (const above of line) {
    if (validateOn === 'input') above.revealed = true;
    else if (above !== field && !above.messages.length) above.revealed = false;
    above.reported = none;
    dropInquiry(above);
    showMessages(above);
  }
  field.notify();
  const top = reachOf(field);
  const tops = new Set<Field>();
  const isDue = field.revealed || top.errorCount || line.some(({ node }) => node.asyncValidator);
  if (isLive && isDue && top.visible && !isPlainList(top)) tops.add(top);
  if (line.some(({ dependents }) => dependents)) wakeDependents(line, tops);
  updateRequiredMarks(line);
  if (isLive) for (const part of tops) check(part, (other) => other.revealed || line.includes(other));
  form.emit('change', field);
}

/** To be called when a person leaves a field. One that they did not edit is left in peace. */
export function left(field: Field): void {
  if (!field.touched || !field.visible || field.form.options.validateOn === 'submit') return;
  field.touched = field.correcting = false;
  for (const above of lineOf(field)) {
    above.revealed = true;
    if (above.inquiry?.failed) dropInquiry(above);
  }
  const top = reachOf(field);
  if (isPlainList(top)) return;
  for (const inquiry of check(top, ({ revealed }) => revealed).waiting) inquiry.start();
}
