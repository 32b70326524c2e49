import { deeperThan, isRecord, own } from '../../schema/values/data.js';
import { limits, overLimit } from '../../schema/read/limits.js';
import { drop, isAbsent, nil } from '../../schema/values/sentinels.js';
import { isClosable, isExact, keepsLoaded } from '../exact/presence.js';
import type { Field } from '../tree/field.js';
import type { Form } from '../tree/form.js';
import { change } from '../tree/change/change.js';
import { fill, fillNew } from '../tree/change/fill.js';
import { Writer } from '../tree/change/writer.js';
import { inChosenBranch } from '../tree/paths.js';
import { farTooLong, FieldCount, holdDepth, isCountedWhenPosted } from './bounds.js';
import { HELD_BACK, type Notes, readNotes, receiveFollowed } from './notes.js';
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

const partOf = (pstruct: unknown, { controlName }: Field): unknown => {
  if (!isRecord(pstruct)) return undefined;
  const part = own(
    pstruct,
    Object.hasOwn(pstruct, controlName) ? controlName : controlName.replace(/\r\n?|\n/g, '\r\n'),
  );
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
function matchRows(field: Field, posted: readonly unknown[]): Field[] {
  const fresh = (): Field => fillNew(field.makeRow(), drop);
  if (!posted.length) return [];
  const sample = fresh();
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

/** Puts a posted pstruct into a form that holds what the server loaded. Throws `ControlsError` if it is over a limit. */
export function receivePost(form: Form, pstruct: unknown): void {
  // The root is no group, and so is one level more.
  if (deeperThan(pstruct, limits.depth + 1)) throw new ControlsError(overLimit('depth'));
  // Only a root of members has no name of its own on the wire.
  const posted = form.widget.holds !== 'members' && isRecord(pstruct) ? partOf(pstruct, form) : pstruct;
  withTypedPost(form, pstruct, (typed) =>
    change(form, 'load', (writer) => {
      fill(writer, form, form.initial);
      receive(writer, form, posted, { notes: readNotes(pstruct), count: new FieldCount(), typed });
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
    writer.set(field, { absent: false, pstruct: widget.receive(field, posted) });
  } else if (hasNote) writer.set(field, { absent: false });
}

/** What holds for a post as a whole. */
interface Post {
  notes: Notes;
  count: FieldCount;
  typed: TypedPost | undefined;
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
  writer.set(field, {
    problem: isWrong ? wrongKind(field).messages()[0] : undefined,
    absent: (isLacking || staysAbsent || isWrong) && (holds === 'rows' || !!field.node.lazy || isClosable(field)),
  });
  if (holds === 'rows') return receiveRows(writer, field, Array.isArray(pstruct) ? pstruct : [], post);
  if (wasClosed && !field.absent) post.count.addMembers(field);
  for (const member of field.members) {
    const isPosted = typed ? typed.inDrawnBranch(member) : inChosenBranch(member);
    receive(writer, member, isPosted ? partOf(pstruct, member) : undefined, post);
  }
}

function receiveRows(writer: Writer, field: Field, posted: readonly unknown[], post: Post): void {
  const problem = posted.length <= limits.rows && farTooLong(field, posted);
  if (problem) return writer.set(field, { rows: [], problem });
  post.count.addRows(field, posted);
  const loaded = new Set(field.rows);
  const note = post.notes(field);
  const isNoted = Array.isArray(note) && note.length === posted.length;
  const rows = post.typed?.rowsOf(field, posted) ?? (isNoted ? notedRows(field, note) : matchRows(field, posted));
  writer.set(field, { rows });
  // Nothing has read a new row, so nothing in it has to be listed as changed.
  const forNewRows = new Writer();
  field.rows.forEach((row, pos) => receive(loaded.has(row) ? writer : forNewRows, row, posted[pos], post));
}
