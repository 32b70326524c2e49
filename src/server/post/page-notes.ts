import type { Field } from '../../form/tree/field.js';
import { isRecord, own } from '../../schema/values/data.js';
import { addressOf } from './address.js';
import { choicesKeyOf } from './dependent-choices.js';
import { takeHiddenInput } from './hidden-input.js';

// A server remembers nothing of a page that it drew. What the next post cannot be answered without, and the controls do
// not say, the page posts as JSON in one hidden input.

export const PAGE = '__page__';

/** What a page says of one field. */
export interface PageNote {
  /** Its condition held. */
  shown?: unknown;
  /** For a field with `readonlyWhen`, whether that held. */
  frozen?: unknown;
  /** It showed a message. */
  message?: unknown;
  /** Stands for the values on which its choices depended. */
  choices?: unknown;
  /** What had been entered in it before its condition hid it. */
  hidden?: unknown;
  /** It was drawn blank although something had been entered, and the person may not have noticed. */
  cleared?: unknown;
}

export type PageNotes = (field: Field) => PageNote | undefined;

function noteOn(field: Field, cleared: ReadonlySet<Field>): PageNote | undefined {
  if (!field.shown) {
    const hidden = takeHiddenInput(field);
    return hidden === undefined ? undefined : { hidden };
  }
  const choices = choicesKeyOf(field);
  let note: PageNote | undefined;
  if (field.node.when) note = { shown: 1 };
  if (field.node.readonlyWhen !== undefined) note = { ...note, frozen: field.frozen };
  if (field.messages.length) note = { ...note, message: 1 };
  if (choices !== undefined) note = { ...note, choices };
  if (cleared.has(field)) note = { ...note, cleared: 1 };
  return note;
}

/** `undefined` if there is nothing to note. */
export function writePageNotes(form: Field, cleared: ReadonlySet<Field>): string | undefined {
  const notes: [address: string, note: PageNote][] = [];
  const visit = (field: Field): void => {
    const note = noteOn(field, cleared);
    if (note) notes.push([addressOf(field), note]);
    if (field.shown) field.members.forEach(visit);
  };
  visit(form);
  return notes.length ? JSON.stringify(Object.fromEntries(notes)) : undefined;
}

/** The notes of a post, which may come from anyone. Ones that cannot be read count as none. */
export function readPageNotes(text: unknown): PageNotes | undefined {
  let notes: unknown;
  try {
    notes = typeof text === 'string' && JSON.parse(text);
  } catch {
    return undefined;
  }
  if (!isRecord(notes)) return undefined;
  return (field) => {
    const note = own(notes, addressOf(field));
    return isRecord(note) ? note : undefined;
  };
}
