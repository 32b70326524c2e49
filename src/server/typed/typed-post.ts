import type { Writer } from '../../form/tree/change/writer.js';
import type { Field } from '../../form/tree/field.js';
import type { Form } from '../../form/tree/form.js';
import { inChosenBranch } from '../../form/tree/paths.js';
import { isSecret } from '../../form/tree/secret.js';
import { parseNotes, receiveFollowed } from '../../form/wire/notes.js';
import { receiveValue } from '../../form/wire/receiving.js';
import type { TypedPost } from '../../form/wire/typed-post.js';
import { Message } from '../../i18n/message.js';
import { masked } from '../../schema/node/secret.js';
import { isRecord } from '../../schema/values/data.js';
import { serverViewOf } from '../render/server-view.js';
import { entryFor } from './entries.js';
import { isKept, KEPT } from './kept.js';
import type { PageNote } from './page-notes.js';
import { identifyRows } from './rows.js';

// A page with no script posts what its controls show. This reads that as the fields' elements would have read it.

/** Whether a field is, or holds, one that a post may not leave out, such as a CSRF token. */
function mustBePosted(field: Field): boolean {
  const { widget, node } = field;
  return widget.mustBePosted || (!(node.lazy && node.when) && field.members.some(mustBePosted));
}

/** Whether all controls of a field posted this text. */
const postedOnly = (posted: unknown, text: string): boolean =>
  typeof posted === 'object' && posted ? Object.values(posted).every((part) => part === text) : posted === text;

const undrawn = /* @__PURE__ */ new WeakMap<Field, { fields: ReadonlySet<Field>; loads: number }>();

/** The outermost fields that the page of the form's last post did not draw. A page with a script has none. */
export function undrawnIn(form: Form): ReadonlySet<Field> {
  const known = undrawn.get(form);
  return known?.loads === form.loads ? known.fields : new Set();
}

class Reader implements TypedPost {
  readonly undrawn = new Set<Field>();

  constructor(private readonly notes: (field: Field) => unknown) {}

  /** Notes come from anyone, so each member is checked where it is used. */
  #noteOn(field: Field): { [K in keyof PageNote]?: unknown } {
    const note = this.notes(field);
    return isRecord(note) ? note : {};
  }

  leavesAlone(field: Field, posted: unknown): boolean {
    const isUnsaid = posted === undefined || (isKept(posted) && !(posted[KEPT] && field.widget.holds === 'value'));
    if (!isUnsaid || mustBePosted(field)) return false;
    if (posted === undefined) this.undrawn.add(field);
    return true;
  }

  inDrawnBranch(member: Field): boolean {
    if (member.node.branch === undefined) return true;
    const { branch } = this.#noteOn(member.parent!);
    return typeof branch === 'string' ? member.node.branch === branch : inChosenBranch(member);
  }

  rowsOf(list: Field, posted: readonly unknown[]): Field[] {
    return identifyRows(list, posted, this.#noteOn(list).rows);
  }

  receiveValue(writer: Writer, field: Field, posted: unknown): void {
    this.#receiveEntry(writer, field, posted);
    receiveFollowed(writer, field, this.#noteOn(field).followed);
  }

  #receiveEntry(writer: Writer, field: Field, posted: unknown): void {
    const { present, untouched } = this.#noteOn(field);
    if (isKept(posted)) return receiveValue(writer, field, posted.value, present);
    if (field.widget.mustBePosted) return receiveValue(writer, field, posted, undefined);
    // First the field becomes what it was when it was drawn, to tell whether a person has changed it since.
    if (present === false) receiveValue(writer, field, undefined, present);
    const isUntouched = typeof untouched === 'string' && postedOnly(posted, untouched);
    const entry = isUntouched ? undefined : entryFor(serverViewOf(field), posted);
    if (!entry) {
      if (present === true && field.absent) receiveValue(writer, field, undefined, present);
      return;
    }
    const { pstruct, shown, problem } = entry;
    writer.set(field, {
      absent: false,
      pstruct: problem ? pstruct : field.widget.receive(field, pstruct),
      typed: shown === undefined ? undefined : { shown, locale: field.form.locale },
      problem: problem instanceof Message && isSecret(field) ? masked(problem) : problem,
    });
  }
}

/** Has `receive` read a post that was typed in a language. The form is in that language for so long. */
export function readTypedPost(form: Form, pstruct: unknown, locale: string, receive: (post: TypedPost) => void): void {
  const reader = new Reader(parseNotes(pstruct));
  const own = form.options.locale;
  const isOther = locale !== form.locale;
  if (isOther) form.configure({ locale });
  try {
    receive(reader);
  } finally {
    if (isOther) form.configure({ locale: own });
  }
  undrawn.set(form, { fields: reader.undrawn, loads: form.loads });
}
