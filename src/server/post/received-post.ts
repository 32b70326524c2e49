import type { Notice } from '../../../templates/view.js';
import type { Field } from '../../form/tree/field.js';
import type { Form } from '../../form/tree/form.js';
import { check, forget } from '../../form/validation/checking.js';
import { errorsOf, showErrors } from '../../form/validation/messages.js';
import { readReceived, redact } from '../../form/wire/validate-post.js';
import { type Message, message } from '../../i18n/message.js';
import { failure, Invalid } from '../../schema/read/invalid.js';
import { undrawnIn } from '../typed/typed-post.js';
import { type Focus, isEditable, perform, UPDATE } from './actions.js';
import { aboutToBeCleared, isBlank, stillCleared } from './cleared.js';
import { tokenFields } from './csrf.js';
import { hasUnseenChoices } from './dependent-choices.js';
import { restoreHiddenInput } from './hidden-input.js';
import { setNextPage } from './next-page.js';
import type { InvalidPost, UnfinishedPost } from './outcome.js';
import type { PageNotes } from './page-notes.js';

const changed = message('The form has changed to fit your answers. Check it, and send it again.');
const notSaved = message('Nothing has been saved yet. Check the form, and send it again.');
const notAllowed = message('You are not allowed to do this. What you entered is still here.');

/** The fields that show, in the order of the form. */
function shownFields(field: Field, into: Field[] = []): Field[] {
  if (!field.shown) return into;
  into.push(field);
  for (const member of field.members) shownFields(member, into);
  return into;
}

/** A form that has taken in a post, and the ways in which that can end. */
export class ReceivedPost {
  readonly #undrawn: ReadonlySet<Field>;
  /** Noted now, since their addresses change when a row moves. */
  readonly #hadMessages: readonly Field[];
  readonly #stillCleared: readonly Field[];

  constructor(
    private readonly form: Form,
    private readonly notes: PageNotes | undefined,
    private readonly signal: AbortSignal,
  ) {
    this.#undrawn = undrawnIn(form);
    if (notes) {
      restoreHiddenInput(this.#undrawn, (field) => notes(field)?.hidden);
      // An edit asks for checks, and none is to run by itself on a server.
      form.walk(forget);
    }
    this.#hadMessages = notes ? shownFields(form).filter((field) => notes(field)?.message) : [];
    this.#stillCleared = stillCleared(form, notes);
  }

  /** The first field that the person has not seen as it is now: it was revealed, locked, unlocked or given other choices. */
  async firstUnseen(): Promise<Field | undefined> {
    const { notes, signal } = this;
    if (!this.#undrawn.size && !notes) return undefined;
    const fields = shownFields(this.form);
    const hasNewChoices = await Promise.all(
      fields.map((field) => notes && isEditable(field) && hasUnseenChoices(field, notes(field)?.choices, signal)),
    );
    // One that showed and posted nothing has no control, and drawing it again would not change that.
    const isRevealed = (field: Field): boolean =>
      !!field.node.when && this.#undrawn.has(field) && !notes?.(field)?.shown && field.widget.frame !== 'bare';
    const hasTurned = (field: Field): boolean => notes?.(field)?.frozen === !field.frozen;
    const unseen = fields.filter((field, pos) => isRevealed(field) || hasTurned(field) || hasNewChoices[pos]);
    return unseen.find(isEditable) ?? unseen[0];
  }

  /** Does what a button of a page without scripts asks for. */
  async act(action: string): Promise<UnfinishedPost> {
    if (action !== UPDATE) return this.again(perform(this.form, action));
    return this.again({ within: await this.firstUnseen(), action });
  }

  /** The answer to a submit that comes too early, if it does. */
  async holdBack(): Promise<UnfinishedPost | undefined> {
    const unseen = await this.firstUnseen();
    if (unseen) return this.again({ within: unseen }, changed);
    // One that is required and blank gets its message instead.
    const forgotten = this.#stillCleared.find((field) => !field.required || !isBlank(field));
    if (!forgotten) return undefined;
    return this.again({ within: forgotten }, notSaved, new Set(this.#stillCleared));
  }

  /** Has the form drawn again, with no messages but those that were on show and still hold. */
  again(focus?: Focus, text?: Message, reminded?: ReadonlySet<Field>): UnfinishedPost {
    const { form } = this;
    form.walk(forget);
    // A refused file is about to be dropped, and its message says why.
    const refusedFiles = aboutToBeCleared(form).filter(({ widget }) => widget.multipart);
    const shown = [...this.#hadMessages, ...refusedFiles];
    for (const field of shown) field.revealed = true;
    if (shown.length) check(form, () => false);
    this.#leaveForPage({ focus, text, reminded });
    redact(form);
    return { status: 'again' };
  }

  refuseToken(): InvalidPost {
    for (const field of tokenFields(this.form)) {
      field.revealed = true;
      check(field, () => false);
    }
    return this.#refuse(403);
  }

  /** No page offers a disabled button, but one that was drawn earlier may have. */
  refuseButton(): InvalidPost {
    showErrors(this.form, failure(this.form.node, notAllowed));
    return this.#refuse(403);
  }

  skip(): void {
    this.#leaveForPage({});
    redact(this.form);
  }

  /** The appstruct in a box, or the refusal. */
  async validate(): Promise<{ appstruct: unknown } | InvalidPost> {
    const result = await readReceived(this.form, this.signal);
    if (result instanceof Invalid) {
      showErrors(this.form, result);
      return this.#refuse(422);
    }
    this.#leaveForPage({ onlyIfRefused: true });
    return { appstruct: result };
  }

  #refuse(statusCode: InvalidPost['statusCode']): InvalidPost {
    const errors = errorsOf(this.form);
    this.#leaveForPage({});
    redact(this.form);
    return { status: 'invalid', errors, statusCode };
  }

  #leaveForPage({ focus, text, reminded, onlyIfRefused }: Ending): void {
    const { form } = this;
    const lost = [...new Set([...this.#stillCleared, ...aboutToBeCleared(form)])].filter(
      ({ visible, messages }) => visible && !messages.length,
    );
    const names = [...new Set(lost.map(({ title }) => title))].join(', ');
    const texts = [text, lost.length && message('This could not be kept, so enter it again: ${names}', { names })];
    const notices = texts.flatMap((one): Notice[] => (one ? [{ kind: 'info', text: form.format(one) }] : []));
    const cleared = new Set(lost.filter((field) => !reminded?.has(field)));
    setNextPage(form, { focus, notices, cleared, onlyIfRefused });
  }
}

interface Ending {
  focus?: Focus | undefined;
  /** Why the form is back. */
  text?: Message | undefined;
  /** The cleared fields that this page is the reminder of. They may stay blank from now on. */
  reminded?: ReadonlySet<Field> | undefined;
  onlyIfRefused?: boolean;
}
