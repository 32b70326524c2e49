import { isSame } from '../../../schema/values/same.js';
import { drop, isAbsent, nil } from '../../../schema/values/sentinels.js';
import { forget } from '../../validation/checking.js';
import type { Field } from '../field.js';

/** The cstruct that each child of a group starts with. `drop` stands for the child's own default. */
export function partsFor({ node, initial, widget }: Field): unknown[] {
  const startsAnew = widget.holds !== 'members' || (initial === nil && node.required);
  return startsAnew ? node.children.map(() => drop) : node.cstructChildren(initial);
}

/** Makes a cstruct the field's starting point. Children that are not made yet take their part when they are. */
export function fill(field: Field, given: unknown): void {
  const { node, widget } = field;
  const cstruct = given === drop ? node.serialize() : given;
  const initial = (field.initial = isAbsent(cstruct) ? nil : cstruct);
  forget(field);
  field.typed = field.problem = field.shownCache = field.blankCache = undefined;
  field.loads++;
  // An optional group that may hold itself stays closed until it is asked for, or it would never end.
  const canWait = widget.holds === 'rows' || (widget.holds === 'members' && !!node.lazy);
  field.absent = canWait && !node.required && (initial === nil || (given === drop && node.default === nil));
  if (widget.holds === 'value') {
    field.start = field.pstruct = widget.serialize(field, initial);
  } else if (widget.holds === 'rows') {
    const parts = node.cstructChildren(initial);
    const { minLen = 0 } = widget.options as { minLen?: number };
    while (parts.length < minLen && !field.absent && !field.viewOnly) parts.push(drop);
    // Rows are used again, so that a reload does not take the focus away.
    const rows = parts.map((_, pos) => field.rows[pos] ?? field.makeRow());
    field.setRows(rows);
    rows.forEach((row, pos) => fill(row, parts[pos]));
    field.start = rows;
  } else {
    const parts = field.madeChildren && partsFor(field);
    field.madeChildren?.forEach((child, pos) => fill(child, parts![pos]));
    field.start = field.absent;
  }
  field.notify();
}

/** Makes what a field holds now its starting point, and leaves it on show as it is. */
export function settle(top: Field): void {
  top.walk((field) => {
    const { holds } = field.widget;
    if (field.visible) field.initial = field.cstruct;
    field.start = holds === 'value' ? field.pstruct : holds === 'rows' ? field.rows : field.absent;
  });
}

export function isDirty(field: Field): boolean {
  const { start, members } = field;
  const { holds } = field.widget;
  if (holds === 'value') return !!field.problem || !isSame(start, field.pstruct);
  const hasMoved = holds === 'rows' ? !isSame(start, members) : start !== field.absent;
  return hasMoved || members.some((member) => member.shown && isDirty(member));
}
