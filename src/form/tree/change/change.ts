import { check, dropAsyncCheck, forget, isPlainList, reachOf } from '../../validation/checking.js';
import { outdateMessages } from '../../validation/messages.js';
import { isLive, noteEdit } from '../../validation/timing.js';
import { isLeftOut } from '../collect.js';
import { takeDependents } from '../dependencies.js';
import type { Field } from '../field.js';
import { ancestry } from '../paths.js';
import type { Cause } from './causes.js';
import { Writer } from './writer.js';

/**
 * The one way in which what a field holds is changed. `write` says what the new state is, in `field` or under it. This
 * function alone decides what has gone stale by that: computed values, messages, async answers, conditions and marks.
 */
export function change(field: Field, cause: Cause, write: (writer: Writer) => void): void {
  const { form } = field;
  const written = new Set<Field>();
  try {
    write(new Writer(written));
  } finally {
    // A write that fails half-way has changed something too.
    if (written.size) {
      form.isAsMade = false;
      form.changeCounts[cause] = (form.changeCounts[cause] ?? 0) + 1;
      if (cause !== 'save') refresh(field, cause, written);
    }
  }
  if (cause === 'edit') form.emit('change', field);
  else if (written.size && (cause === 'load' || cause === 'follow')) form.redraw();
}

function refresh(field: Field, cause: Cause, written: Set<Field>): void {
  field.form.calculations?.follow(written, cause);
  // A load mostly comes before anything has been worked out.
  if (cause === 'load' && areUnread(written)) return written.forEach((one) => one.notify());
  const changed = withGroups(written);
  if (cause === 'edit') noteEdit(field);
  if (cause === 'edit' || cause === 'load' || cause === 'follow') changed.forEach(outdateMessages);
  // A field that a password has revealed stays, with its message, when the password is taken out.
  const { woken, toggled } = wake(cause === 'redact' ? new Set() : changed);
  const affected = withGroups([...written, ...toggled]);
  const unanswered = new Set([...affected, ...woken].filter(dropAsyncCheck));
  for (const one of [...written, ...woken]) one.notify();
  affected.forEach(updateRequiredMarks);

  const live = isLive(field.form);
  if (cause === 'redact' || (cause === 'edit' && !live)) return;
  const due = new Set([...written, ...woken].filter(showsVerdict));
  if (cause === 'edit') for (const one of ancestry(field)) if (hasAsyncCheck(one)) unanswered.add(one);
  if (live) for (const one of unanswered) due.add(one);
  for (const top of new Set([...due].map(reachOf))) {
    const keepsVerdict = cause === 'edit' && top === field && isPlainList(top);
    if (top.visible && !keepsVerdict) check(top, (one) => live && (one.revealed || unanswered.has(one)));
  }
}

/** Whether nothing has checked a field, or worked anything out from it. */
export function isUnread(field: Field): boolean {
  const isChecked = field.errorCount || field.revealed || field.found.length || field.asyncCheck;
  return !isChecked && !field.dependents && !field.conditionSource && field.blankCache === undefined;
}

/** The same of several fields, and of the groups around them. */
function areUnread(fields: Iterable<Field>): boolean {
  for (const field of fields) {
    for (let one: Field | undefined = field; one; one = one.parent) if (!isUnread(one)) return false;
  }
  return true;
}

/** The fields, and the groups around them. */
function withGroups(fields: Iterable<Field>): Set<Field> {
  const all = new Set(fields);
  for (const { parent } of all) if (parent) all.add(parent);
  return all;
}

/** The fields that have read whether one of these is shown, or the value of a group around one. */
function* readersOfConditions(fields: Iterable<Field>): Generator<Field> {
  const groupsSeen = new Set<Field>();
  for (const field of fields) {
    yield* field.conditionSource?.dependents ?? [];
    for (let group: Field | undefined = field; group && !groupsSeen.has(group); group = group.parent) {
      groupsSeen.add(group);
      yield* group.dependents ?? [];
    }
  }
}

/** Has the fields that read changed ones read again. One whose condition turns has changed too, and so on. */
function wake(changed: ReadonlySet<Field>): { woken: Set<Field>; toggled: Set<Field> } {
  const woken = new Set(takeDependents(changed));
  for (const { conditionSource, shownCache } of changed) {
    // A field that has started anew no longer knows what its condition reads.
    if (conditionSource && shownCache === undefined)
      for (const one of takeDependents([conditionSource])) woken.add(one);
  }
  // All conditions that may turn are marked stale before any is asked, because one may read another.
  const doubtful = new Set([...woken].filter(({ node }) => node.when));
  for (const reader of readersOfConditions(doubtful)) if (reader.node.when) doubtful.add(reader);
  const wasShown = new Map([...doubtful].map((one) => [one, one.shownCache]));
  for (const one of doubtful) one.shownCache = undefined;
  const toggled = new Set([...doubtful].filter((one) => one.attached && wasShown.get(one) !== one.shown));
  for (const one of toggled) if (wasShown.get(one) === false || !one.shown) one.walk(forget);
  for (const one of [...toggled, ...readersOfConditions(toggled)]) woken.add(one);
  // Layouts leave out the tab or step of a hidden member.
  for (const one of withGroups(toggled)) if (one.widget.showsInnerErrors) one.notify();
  return { woken, toggled };
}

/** Whether a verdict that depends on this field is on show, or would be. */
function showsVerdict(field: Field): boolean {
  return field.revealed || (field.form.errorCount > 0 && reachOf(field).errorCount > 0);
}

function hasAsyncCheck({ node }: Field): boolean {
  return !!(node.asyncValidator || node.typ.isAsync);
}

/** Required marks come and go as an optional group is begun and emptied. */
function updateRequiredMarks(group: Field): void {
  if (group.blankCache === undefined || group.blankCache === isLeftOut(group)) return;
  group.blankCache = !group.blankCache;
  group.walk((inner) => inner.notify());
}
