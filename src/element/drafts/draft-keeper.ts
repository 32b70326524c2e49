import type { Notice } from '../../../templates/view.js';
import { type DraftEntry, type DraftNotes, readDraft, readNotes, writeDraft } from '../../form/drafts/draft-format.js';
import { Draft } from '../../form/drafts/draft.js';
import { holdsEdits } from '../../form/tree/dirty.js';
import type { Field } from '../../form/tree/field.js';
import type { Form, FormEventKind } from '../../form/tree/form.js';
import type { FormViewElement } from '../form/form-view-element.js';
import { type Message, message } from '../../i18n/message.js';
import { isSame } from '../../schema/values/same.js';
import { announce } from '../page/announce.js';
import { waitFor } from '../page/updates.js';
import { hasArrived } from '../submit/states.js';
import type { Submit } from '../submit/submit.js';
import { clearDraft, onCleared, store, storedText } from './draft-storage.js';
import { openSteps, stepsOf } from './steps.js';

export type DraftHost = FormViewElement & { readonly draft: string | undefined };

/** The most milliseconds of typing that a crash can cost. */
const DELAY = 250;

/** Keeps the draft of one form under one key. */
export class DraftKeeper {
  #draft: Draft;
  /** The draft as it was last read or taken, also where storage does not work. */
  #root: DraftEntry | undefined;
  #notes: DraftNotes = {};
  /** What storage held when this keeper last read or wrote it. Anything else there is another form's. */
  #text: string | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** Ends the listening. It is there for as long as the keeper listens. */
  #stopListening: (() => void) | undefined;
  /** Edits are the draft's own, or the form waits to have the draft laid over a new value. */
  #paused = false;
  #hasEdits = false;
  /** The last submit that began under this key. */
  #submit: Submit | undefined;

  constructor(
    private readonly host: DraftHost,
    readonly form: Form,
    readonly key: string,
    /** The form's value is still that of the key before, and so proves nothing about this key's draft. */
    private showsOtherRecord: boolean,
  ) {
    this.#draft = new Draft(form);
    this.#text = storedText(key);
    this.#root = readDraft(this.#text ?? '');
    if (this.#root) this.#notes = readNotes(this.#text!);
    this.#restoreSoon();
    if (form.dirty) this.#storeSoon();
  }

  start(): void {
    if (this.#stopListening) return;
    const { listeners } = this.host.submits;
    const page = new AbortController();
    const unsubscribe = this.form.subscribe(this.#onFormEvent);
    onCleared.add(this.#onCleared);
    listeners.add(this.#onSubmit);
    window.addEventListener('pagehide', this.#flush, { signal: page.signal, capture: true });
    document.addEventListener('visibilitychange', this.#flush, { signal: page.signal, capture: true });
    // A wizard moves the focus when it goes to another step.
    this.host.addEventListener('focusin', this.#onMove, { signal: page.signal });
    this.#stopListening = () => {
      unsubscribe();
      onCleared.delete(this.#onCleared);
      listeners.delete(this.#onSubmit);
      page.abort();
    };
  }

  stop(): void {
    this.#flush();
    this.#stopListening?.();
    this.#stopListening = undefined;
  }

  /** Not at once, since the application may be about to set the key that goes with a new value. */
  #restoreSoon(): void {
    this.#paused = true;
    const restore = (): void => {
      try {
        if (!this.#root || this.host.draft !== this.key || this.host.form !== this.form) return;
        if (this.#notes.sent) this.#offer(this.#root);
        else this.#restore(this.#root);
      } finally {
        this.#paused = false;
      }
    };
    waitFor(Promise.resolve().then(restore)).catch(reportError);
  }

  #restore(root: DraftEntry): void {
    const { host, form } = this;
    const hasChanged = this.#draft.restore(root);
    // A form that has no value yet may be about to get the one that the draft was typed over.
    const hasValue = !this.showsOtherRecord && !isSame(form.initial, form.node.serialize());
    const coversNewer = this.#draft.coversNewer && hasValue;
    if (this.#hasEdits && !coversNewer) return;
    const discard = (): void => {
      host.reset();
      announce(host, form.format('The draft was discarded.'));
    };
    const text = coversNewer
      ? message('What you entered earlier has been restored, over data that has changed since.')
      : message('What you entered earlier has been restored.');
    if (hasChanged) this.#say(text, message('Discard draft'), discard);
    else host.setNotice('draft');
    const { steps } = this.#notes;
    if (hasChanged && !this.#hasEdits) void this.#openSteps(steps);
    // The form was loaded with all that the draft holds, so that has been saved.
    if (!hasChanged && !this.showsOtherRecord && this.#draft.holdsAll(root)) this.#store(undefined);
    else if (hasChanged && !readDraft(storedText(this.key) ?? '')) this.#store(root);
  }

  async #openSteps(steps: DraftNotes['steps']): Promise<void> {
    if (!steps) return;
    await this.host.updateComplete;
    if (!this.#hasEdits) openSteps(this.host, steps);
  }

  /** A draft that was sent has most likely been saved, so the form starts clean. */
  #offer(root: DraftEntry): void {
    if (!this.showsOtherRecord && this.#draft.shows(root)) return clearDraft(this.key);
    const text = message('You sent this form earlier. If it did not arrive, you can restore what you entered.');
    this.#say(text, message('Restore'), () => {
      this.#notes = { ...this.#notes, sent: false };
      this.#hasEdits = false;
      this.#paused = true;
      this.#restore(root);
      this.#paused = false;
      this.#storeSoon();
    });
  }

  #say(text: Message, title: Message, action: () => void): void {
    const { host, form } = this;
    const run = (): void => {
      action();
      // The button goes with the notice.
      void host.updateComplete.then(() => host.focus());
    };
    host.setNotice('draft', (): Notice => ({
      kind: 'info',
      text: form.format(text),
      action: { title: form.format(title), run },
    }));
    // A status that comes into the page together with its text is not read out.
    void host.updateComplete.then(() => announce(host, form.format(text)));
  }

  #store(root: DraftEntry | undefined): void {
    store(this.key, root && writeDraft(root, this.#notes));
    this.#text = storedText(this.key);
  }

  #storeSoon(): void {
    this.#timer ??= setTimeout(this.#flush, DELAY);
  }

  readonly #flush = (): void => {
    if (this.#timer === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#root = this.#draft.take();
    this.#notes = { steps: stepsOf(this.host) };
    this.#store(this.#root);
  };

  readonly #onMove = (): void => {
    const isOwn = !!this.#root && !this.#notes.sent && !!this.#notes.steps && storedText(this.key) === this.#text;
    if (isOwn && !isSame(stepsOf(this.host), this.#notes.steps)) this.#storeSoon();
  };

  /** Starts anew from what the form has as its starting point now. */
  #forget(): void {
    clearTimeout(this.#timer);
    this.#timer = this.#root = undefined;
    this.#draft = new Draft(this.form);
    if (this.#stopListening) this.host.setNotice('draft');
  }

  readonly #onCleared = (key: string): void => {
    if (key === this.key) this.#forget();
  };

  readonly #onFormEvent = (kind: FormEventKind, field: Field): void => {
    const { submits } = this.host;
    const isHandedIn = submits.current === this.#submit && submits.isHandedIn;
    if (kind === 'reset' && field === this.form) {
      clearDraft(this.key);
    } else if (kind === 'load' && field === this.form) {
      this.#flush();
      this.#draft = new Draft(this.form);
      this.showsOtherRecord = false;
      // A value that follows a submit is the answer to it.
      if (isHandedIn) this.host.setNotice('draft');
      else this.#restoreSoon();
    } else if (this.#paused) {
      return;
    } else if (kind === 'change') {
      this.#hasEdits = true;
      this.#draft.note(field);
      this.#storeSoon();
    } else if (kind === 'redraw' && this.#root && this.#hasEdits && !isHandedIn) {
      // A field may have got a password widget, or been loaded.
      this.#storeSoon();
    }
  };

  /** It stays with the submit to its end, also if the element leaves the page or goes on to another key. */
  readonly #onSubmit = (submit: Submit): void => {
    if (submit.state !== 'handling') return;
    this.#submit = submit;
    this.#flush();
    if (!submit.validates) return;
    submit.listeners.add(() => {
      if (hasArrived(submit.state)) this.#onArrived(submit);
      else if (submit.state === 'answered') this.#onAnswered(submit);
    });
  };

  /** The answer may have been a login page, so the draft stays. With later edits in it, it is an ordinary one. */
  #onAnswered({ save }: Submit): void {
    if (!this.#root || save!.mark.saw('edit') || storedText(this.key) !== this.#text) return;
    this.#notes = { ...this.#notes, sent: true };
    this.#store(this.#root);
    this.#forget();
  }

  #onArrived({ save }: Submit): void {
    const isOwn = storedText(this.key) === this.#text;
    const isEditedSince = save!.mark.saw('edit');
    if (isEditedSince && !this.#stopListening) return;
    this.#forget();
    // What was edited while the submit was under way has not been sent, and is the draft from now on.
    if (isEditedSince && holdsEdits(this.form)) {
      this.#storeSoon();
      this.#flush();
    } else if (isOwn) {
      clearDraft(this.key);
    }
  }
}
