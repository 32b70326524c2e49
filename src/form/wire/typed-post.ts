import { Message, message } from '../../i18n/message.js';
import { isRecord, own } from '../../schema/values/data.js';
import type { Writer } from '../tree/change/writer.js';
import type { Field } from '../tree/field.js';
import type { Form } from '../tree/form.js';
import { ControlsError } from './parse-controls.js';

// A page with a script posts canonical values. One without posts text as it was typed, and says in which language.
// The code that reads such text is large, so it comes with `limone-forms/server`, which draws those pages.

export const LOCALE = '__locale__';

/** Where the reading of such a post differs. */
export interface TypedPost {
  /** Whether the post says nothing of a field, which then stays as it was loaded. */
  leavesAlone(field: Field, posted: unknown): boolean;
  /** Whether a variant's child is in the branch that the page drew. True of any other field. */
  inDrawnBranch(member: Field): boolean;
  rowsOf(list: Field, posted: readonly unknown[]): Field[];
  receiveValue(writer: Writer, field: Field, posted: unknown): void;
}

type Reader = (form: Form, pstruct: unknown, locale: string, receive: (post: TypedPost) => void) => void;

let reader: Reader | undefined;

export function setTypedPostReader(given: Reader): void {
  reader = given;
}

/** Calls `receive` with what reads the post's typed text, if it has any. Throws `ControlsError` if nothing can. */
export function withTypedPost(form: Form, pstruct: unknown, receive: (post?: TypedPost) => void): void {
  const locale = isRecord(pstruct) ? own(pstruct, LOCALE) : undefined;
  if (typeof locale !== 'string' || form.node.has(LOCALE)) return receive();
  if (!/^[\w-]{1,64}$/.test(locale)) throw new ControlsError(message('The form sent the wrong kind of value'));
  if (!reader) throw new ControlsError(new Message('To read a page that has no script, import limone-forms/server.'));
  reader(form, pstruct, locale, receive);
}
