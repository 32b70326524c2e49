import { drop, nil } from '../../../schema/values/sentinels.js';
import { isExact, startsAbsent } from '../../exact/presence.js';
import { initialFor } from '../../exact/serialize.js';
import { standInFor } from '../../exact/stand-in.js';
import type { Field } from '../field.js';
import { change } from './change.js';
import { Writer } from './writer.js';

/** Makes a cstruct a field's starting point. */
export function load(field: Field, cstruct: unknown): void {
  field.form.emit('load', field);
  change(field, 'load', (writer) => fill(writer, field, cstruct));
}

/** Gives a field that has just been made its first value. Nothing has read it yet, so nothing goes stale. */
export function fillNew(field: Field, cstruct: unknown): Field {
  fill(new Writer(), field, cstruct);
  return field;
}

/** The cstruct that each child of a group starts with. `drop` stands for the child's own default. */
export function partsFor(field: Field): unknown[] {
  const { node, initial, widget } = field;
  const isNew = isExact(field) ? initial === nil || initial === null : initial === nil && node.required;
  const startsAnew = widget.holds !== 'members' || isNew;
  return startsAnew ? node.children.map(() => drop) : node.cstructChildren(initial);
}

/** Starts a field anew from a cstruct. Children that are not made yet take their part when they are. */
export function fill(writer: Writer, field: Field, given: unknown): void {
  writer.restart(field);
  put(writer, field, given);
}

/** `fill` that leaves the field's own messages, and its text as typed, to the caller. */
export function put(writer: Writer, field: Field, given: unknown): void {
  const initial = initialFor(field, given);
  // First, as a widget may look at them.
  writer.setInitial(field, initial, standInFor(field, initial));
  const absent = startsAbsent(field, given);
  writer.setAbsent(field, absent);
  const { node, widget } = field;
  if (widget.holds === 'value') {
    const pstruct = widget.serialize(field, initial);
    writer.setPstruct(field, pstruct);
    writer.setStart(field, pstruct);
  } else if (widget.holds === 'rows') {
    const parts = node.cstructChildren(initial);
    const { minLen = 0 } = widget.options as { minLen?: number };
    // Under `exact`, a list that was loaded gets no rows that nobody has added.
    const isPadded = !absent && !field.viewOnly && (!isExact(field) || initial === nil);
    while (isPadded && parts.length < minLen) parts.push(drop);
    // Rows are used again, so that a reload does not take the focus away.
    const rows = parts.map((_, pos) => field.madeRows[pos] ?? field.makeRow());
    writer.setRows(field, rows);
    writer.setStart(field, rows);
    rows.forEach((row, pos) => fill(writer, row, parts[pos]));
  } else {
    writer.setStart(field, absent);
    const parts = field.madeChildren && partsFor(field);
    field.madeChildren?.forEach((child, pos) => fill(writer, child, parts![pos]));
  }
}
