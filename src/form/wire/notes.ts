import { isRecord, own } from '../../schema/values/data.js';
import { nil } from '../../schema/values/sentinels.js';
import { isExact, keepsLoaded } from '../exact/presence.js';
import { isEdited } from '../tree/dirty.js';
import type { Field } from '../tree/field.js';

// Controls cannot say which loaded row a posted one is, nor tell a value that looks blank from none. A form that keeps
// what was loaded posts that beside them, as a JSON list of paths and notes.

export const NOTES = '__notes__';

/** For a list, the loaded position of each row, with -1 for a new one. For a value, whether it is there. */
export type Note = number[] | boolean;

export type Notes = (field: Field) => unknown;

function noteOn(field: Field): Note | undefined {
  const { widget, rows, start } = field;
  if (widget.holds === 'rows' && keepsLoaded(field) && Array.isArray(start) && start.length && isEdited(field)) {
    const positions = new Map(start.map((row, pos) => [row, pos]));
    return rows.map((row) => positions.get(row) ?? -1);
  }
  return presenceOf(field);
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

/** Those of them that are about fields which keep what was loaded. */
export function readNotes(pstruct: unknown): Notes {
  const notes = parseNotes(pstruct);
  return (field) => (keepsLoaded(field) ? notes(field) : undefined);
}
