import { findNode } from '../../schema/node/search.js';
import { isRecord, own } from '../../schema/values/data.js';
import { nil } from '../../schema/values/sentinels.js';
import { isExact, keepsLoaded } from '../exact/presence.js';
import type { Writer } from '../tree/change/writer.js';
import { isEdited } from '../tree/dirty.js';
import type { Field } from '../tree/field.js';
import { heldBackIn, isHeldBack, isSecret } from '../tree/secret.js';

// Controls cannot say which loaded row a posted one is, nor tell a value that looks blank from none. A form that keeps
// what was loaded posts that beside them, as a JSON list of paths and notes.

export const NOTES = '__notes__';

/**
 * For a list, the loaded position of each row, with -1 for a new one. For a value, whether it is there, or for one that
 * has `computeDefault`, what `followedText` gives. For a secret that the page was never told, `HELD_BACK`.
 */
export type Note = number[] | boolean | string;

export const HELD_BACK = 'held back';

export type Notes = (field: Field) => unknown;

/** Whether it matters which loaded row a posted one is. A row that may be read-only gets its loaded values back. */
function keepsRows(list: Field): boolean {
  const { form } = list;
  return (
    keepsLoaded(list) ||
    heldBackIn.has(form) ||
    (!!form.calculations && !!findNode(list.node, (node) => node.readonlyWhen))
  );
}

const asNoted = (field: Field): string => JSON.stringify(field.cstruct) ?? '';

/** For a field with `computeDefault`: what it shows while it follows its inputs, and else `''`. */
export function followedText(field: Field): string | undefined {
  if (field.node.computeDefault === undefined || field.widget.holds !== 'value') return undefined;
  return field.derived && !isSecret(field) ? asNoted(field) : '';
}

/** A field that was posted just as it was worked out goes on following its inputs, though they may have changed. */
export function receiveFollowed(writer: Writer, field: Field, note: unknown): void {
  if (field.node.computeDefault !== undefined && typeof note === 'string')
    writer.set(field, { derived: note === asNoted(field) });
}

function noteOn(field: Field): Note | undefined {
  const { widget, rows, start } = field;
  if (widget.holds === 'rows' && Array.isArray(start) && start.length && isEdited(field) && keepsRows(field)) {
    const positions = new Map(start.map((row, pos) => [row, pos]));
    return rows.map((row) => positions.get(row) ?? -1);
  }
  return isHeldBack(field) ? HELD_BACK : (followedText(field) ?? presenceOf(field));
}

/** Under `exact`, whether a value is there, where its controls would say otherwise. */
export function presenceOf(field: Field): boolean | undefined {
  const { widget, absent, initial } = field;
  if (widget.holds !== 'value' || !isExact(field)) return undefined;
  const isUnsaid = absent ? initial !== nil : !widget.canBeMissing && widget.isBlank(field, field.pstruct);
  return isUnsaid ? !absent : undefined;
}

export function writeNotes(field: Field, into: [path: unknown, note: Note][] = []): typeof into {
  const note = noteOn(field);
  if (note !== undefined) into.push([field.path, note]);
  for (const member of field.members) if (member.shown) writeNotes(member, into);
  return into;
}

export const hasNotes = (pstruct: unknown): boolean => isRecord(pstruct) && own(pstruct, NOTES) !== nil;

/** The notes of a post, which may come from anyone. Ones that cannot be read count as none. */
export function parseNotes(pstruct: unknown): Notes {
  const text = isRecord(pstruct) && own(pstruct, NOTES);
  if (typeof text !== 'string') return () => undefined;
  try {
    const notes = new Map((JSON.parse(text) as unknown[][]).map(([path, note]) => [JSON.stringify(path), note]));
    return (field) => notes.get(JSON.stringify(field.path));
  } catch {
    return () => undefined;
  }
}

/** Those of them that are about fields which keep what was loaded, or about a form that calculates or lacks a secret. */
export function readNotes(pstruct: unknown): Notes {
  const notes = parseNotes(pstruct);
  const text = isRecord(pstruct) && own(pstruct, NOTES);
  const lacksSecret = typeof text === 'string' && text.includes(`"${HELD_BACK}"`);
  return (field) => (keepsLoaded(field) || field.form.calculations || lacksSecret ? notes(field) : undefined);
}
