import { deeperThan, isRecord, own } from '../../schema/values/data.js';
import { limits, overLimit } from '../../schema/read/limits.js';
import { drop, isAbsent, nil } from '../../schema/values/sentinels.js';
import { isClosable, isExact, keepsLoaded } from '../exact/presence.js';
import type { UnmadeRows } from '../tree/field-state.js';
import type { Field } from '../tree/field.js';
import type { Form } from '../tree/form.js';
import { change, isUnread } from '../tree/change/change.js';
import { fill, fillNew } from '../tree/change/fill.js';
import { Writer } from '../tree/change/writer.js';
import { inChosenBranch } from '../tree/paths.js';
import { farTooLong, FieldCount, holdDepth, isCountedWhenPosted } from './bounds.js';
import { hasNotes, HELD_BACK, type Notes, readNotes, receiveFollowed } from './notes.js';
import { ControlsError, parseControls } from './parse-controls.js';
import { type TypedPost, withTypedPost } from './typed-post.js';
import { isOffTheWire } from './write-controls.js';
import { wrongKind } from '../widget/widget.js';

/** A field that a person cannot change keeps the server's value. A locked one for which the server has none is posted. */
export function isFixed(field: Field): boolean {
  return !field.widget.mustBePosted && (field.viewOnly || field.disabled || (field.locked && field.initial !== nil));
}

/** What a server would parse of a field's own controls. */
function asPosted(field: Field): unknown {
  return parseControls(field.widget.controls(field, 'value', field.pstruct)).value;
}

/** A native post writes line ends as `\r\n`, and parsers differ on whether an empty file input is a file. */
const evenOut = (_key: string, value: unknown): unknown =>
  typeof value === 'string'
    ? value.replace(/\r\n?/g, '\n').replace(/\p{Cs}/gu, '\ufffd')
    : value instanceof Blob
      ? ''
      : typeof value === 'bigint'
        ? `${value}`
        : (value ?? '');

/** What a group's pstruct holds for one of its members. */
export const partOf = (pstruct: unknown, { controlName }: Field): unknown => {
  if (!isRecord(pstruct)) return undefined;
  let part = own(pstruct, controlName);
  if (part === nil && !Object.hasOwn(pstruct, controlName))
    part = own(pstruct, controlName.replace(/\r\n?|\n/g, '\r\n'));
  return part === nil ? undefined : part;
};

/** What the unchangeable fields of a row hold: in the row itself, or in a pstruct for it. */
function fixedValues(field: Field, posted?: { pstruct: unknown }): unknown[] {
  const { holds } = field.widget;
  if (isOffTheWire(field) || field.computed) return [];
  if (holds === 'value') return field.viewOnly || field.locked ? [posted ? posted.pstruct : asPosted(field)] : [];
  holdDepth(field);
  if (holds === 'rows' || (field.node.lazy && !field.parent?.node.typ.repeats)) return [];
  return field.children.flatMap((child) => fixedValues(child, posted && { pstruct: partOf(posted.pstruct, child) }));
}

/** The same as one text, by which two rows are compared. */
export function rowKey(row: Field, posted?: { pstruct: unknown }): string {
  return JSON.stringify(fixedValues(row, posted), evenOut);
}

/**
 * The wire has no row ids, and rows may have been moved or removed. So a posted row is the loaded row whose read-only
 * values it repeats; failing that, unless they are those of a new row, the unclaimed one at its position.
 */
function matchRows(field: Field, sample: Field, posted: readonly unknown[]): Field[] {
  const fresh = (): Field => fillNew(field.makeRow(), drop);
  if (!field.rows.length || !posted.length) return posted.map(fresh);
  const unclaimed = new Set(field.rows);
  const byKey = new Map<string, Field[]>();
  for (const row of [...unclaimed].reverse()) if (!byKey.get(rowKey(row))?.push(row)) byKey.set(rowKey(row), [row]);
  const keys = posted.map((pstruct) => rowKey(sample, { pstruct }));
  const matched = keys.map((key) => byKey.get(key)?.pop());
  for (const row of matched) unclaimed.delete(row!);
  const newKey = rowKey(sample);
  return matched.map(
    (row, pos) => row ?? (keys[pos] !== newKey && unclaimed.has(field.rows[pos]!) ? field.rows[pos]! : fresh()),
  );
}

/** The loaded rows that a note names, each at most once, and new ones for the rest. */
function notedRows(field: Field, positions: readonly unknown[]): Field[] {
  const unclaimed = new Map<unknown, Field>(field.rows.entries());
  return positions.map((pos) => {
    const row = unclaimed.get(pos);
    unclaimed.delete(pos);
    return row ?? fillNew(field.makeRow(), drop);
  });
}

/** Whether loading a form again would change nothing in it, as is so for one that was made for this post. */
function isFresh(form: Form): boolean {
  let isSo = form.isAsMade && !form.calculations;
  if (isSo) form.walk((field) => (isSo &&= isUnread(field)));
  return isSo;
}

/** Puts a posted pstruct into a form that holds what the server loaded. Throws `ControlsError` if it is over a limit. */
export function receivePost(form: Form, pstruct: unknown): void {
  // The root is no group, and so is one level more.
  if (deeperThan(pstruct, limits.depth + 1)) throw new ControlsError(overLimit('depth'));
  // Only a root of members has no name of its own on the wire.
  const posted = form.widget.holds !== 'members' && isRecord(pstruct) ? partOf(pstruct, form) : pstruct;
  withTypedPost(form, pstruct, (typed) =>
    change(form, 'load', (writer) => {
      if (isFresh(form)) writer.restart(form);
      else fill(writer, form, form.initial);
      receive(writer, form, posted, {
        notes: readNotes(pstruct),
        count: new FieldCount(),
        typed,
        isBare: !typed && !hasNotes(pstruct),
      });
    }),
  );
}

/** A value that is posted as it was loaded has not been edited, and so keeps what the wire would lose. */
export function receiveValue(writer: Writer, field: Field, posted: unknown, isPresent: unknown): void {
  const { widget } = field;
  const hasNote = isExact(field) && typeof isPresent === 'boolean';
  if (hasNote && !isPresent) return writer.set(field, { absent: true, pstruct: widget.serialize(field, nil) });
  if (field.absent && posted === undefined && !hasNote) return;
  const mayBeUntouched = keepsLoaded(field) && !widget.multipart && !widget.mustBePosted;
  if (!mayBeUntouched || JSON.stringify(posted, evenOut) !== JSON.stringify(asPosted(field), evenOut)) {
    writer.setPstruct(field, widget.receive(field, posted));
    writer.setAbsent(field, false);
  } else if (hasNote) writer.set(field, { absent: false });
}

/** What holds for a post as a whole. */
interface Post {
  notes: Notes;
  count: FieldCount;
  typed: TypedPost | undefined;
  /** It has neither notes nor typed text, so its values say all that there is to say. */
  isBare: boolean;
}

function receive(writer: Writer, field: Field, pstruct: unknown, post: Post): void {
  const { holds } = field.widget;
  const { typed } = post;
  if (typed?.leavesAlone(field, pstruct) || (holds !== 'members' && isFixed(field))) return;
  if (holds === 'value') {
    const posted = isAbsent(pstruct) ? undefined : pstruct;
    if (typed) return typed.receiveValue(writer, field, posted);
    const note = post.notes(field);
    if (note === HELD_BACK && !field.widget.mustBePosted) return;
    receiveValue(writer, field, posted, note);
    return receiveFollowed(writer, field, note);
  }
  holdDepth(field);
  if (holds === 'members' && (field.viewOnly || field.disabled)) {
    for (const member of field.members) receive(writer, member, partOf(pstruct, member), post);
    return;
  }
  const wasClosed = field.absent || isCountedWhenPosted(field);
  const isLacking = isAbsent(pstruct) || pstruct === '';
  const isWrong = !isLacking && !(holds === 'rows' ? Array.isArray(pstruct) : isRecord(pstruct));
  // A row always posts, so one that is a list with no value comes as an empty list.
  const staysAbsent =
    field.absent && field.parent?.widget.holds === 'rows' && Array.isArray(pstruct) && !pstruct.length;
  if (isWrong) writer.set(field, { problem: wrongKind(field).messages()[0] });
  const isNone = isLacking || staysAbsent || isWrong;
  writer.setAbsent(field, isNone && (holds === 'rows' || !!field.node.lazy || isClosable(field)));
  if (holds === 'rows') return receiveRows(writer, field, Array.isArray(pstruct) ? pstruct : [], post);
  if (wasClosed && !field.absent) post.count.addMembers(field);
  for (const member of field.members) {
    const isPosted = typed ? typed.inDrawnBranch(member) : inChosenBranch(member);
    receive(writer, member, isPosted ? partOf(pstruct, member) : undefined, post);
  }
}

/** A new row of a list that can stand for all others. */
export interface PlainRow {
  sample: Field;
  /** Takes in new rows without making their fields, unless one is posted in the wrong shape. */
  keep(posted: readonly unknown[]): UnmadeRows | undefined;
}

let plainRowOf: ((list: Field) => PlainRow | undefined) | undefined;

/** The code for plain rows comes with the entry points for servers, so that a page does not load it. */
export function setPlainRowFinder(given: typeof plainRowOf): void {
  plainRowOf = given;
}

function receiveRows(writer: Writer, field: Field, posted: readonly unknown[], post: Post): void {
  const problem = posted.length <= limits.rows && farTooLong(field, posted);
  if (problem) return writer.set(field, { rows: [], problem });
  if (!posted.length) return writer.setRows(field, []);
  const loaded = new Set(field.rows);
  // In a bare post, the plain rows that follow the loaded ones are new.
  const endsInNew = posted.length > loaded.size && post.isBare && !field.form.calculations && !keepsLoaded(field);
  const plain = endsInNew ? plainRowOf?.(field) : undefined;
  const sample = plain?.sample ?? fillNew(field.makeRow(), drop);
  post.count.addRows(sample, posted);
  const unmadeRows = plain?.keep(posted.slice(loaded.size));
  const parts = unmadeRows ? posted.slice(0, loaded.size) : posted;
  const note = post.notes(field);
  const isNoted = Array.isArray(note) && note.length === parts.length;
  const rows = post.typed?.rowsOf(field, parts) ?? (isNoted ? notedRows(field, note) : matchRows(field, sample, parts));
  writer.setRows(field, rows, unmadeRows);
  // Nothing has read a new row, so nothing in it has to be listed as changed.
  const forNewRows = new Writer();
  rows.forEach((row, pos) => receive(loaded.has(row) ? writer : forNewRows, row, parts[pos], post));
}
