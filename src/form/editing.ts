import { check, forget, isPlainList, reachOf } from './checking.js';
import { isLeftOut } from './collect.js';
import type { Field } from './field.js';
import { dropInquiry } from './inquiry.js';
import { none, showMessages } from './messages.js';

// When fields are checked as a person works, and which others a change reaches.

function lineOf(field: Field | undefined): Field[] {
  return field ? [field, ...lineOf(field.parent)] : [];
}

/** Wakes the fields whose condition, choices or validator read this one, and so on down each chain. */
function wakeDependents(line: readonly Field[], tops: Set<Field>): void {
  const woken = new Map<Field, boolean | undefined>();
  for (const source of line) {
    for (const dependent of source.dependents ?? [])
      if (!woken.has(dependent)) woken.set(dependent, dependent.shownCache);
    source.dependents = undefined;
  }
  // All are marked stale before any is asked, because one may read another.
  for (const dependent of woken.keys()) dependent.shownCache = undefined;
  for (const [dependent, was] of woken) {
    if (!dependent.attached) continue;
    dropInquiry(dependent);
    dependent.notify();
    const toggled = dependent.node.when && was !== dependent.shown;
    if (toggled) {
      dependent.walk(forget);
      // Layouts leave out the tab or step of a hidden member.
      const above = lineOf(dependent);
      for (const outer of above) if (outer.widget.showsInnerErrors) outer.notify();
      above.forEach(dropInquiry);
      wakeDependents(above, tops);
    }
    const top = reachOf(dependent);
    if (top.visible && (top.errorCount || dependent.revealed)) tops.add(top);
  }
  // Required marks come and go as an optional group is begun and emptied.
  for (const group of line) {
    if (group.blankCache === undefined || group.blankCache === isLeftOut(group)) continue;
    group.blankCache = !group.blankCache;
    group.walk((inner) => inner.notify());
  }
}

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
  wakeDependents(line, tops);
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
