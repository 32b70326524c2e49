import type { ReactiveController } from 'lit';
import type { Notice } from '../../../templates/view.js';
import { Draft } from '../../form/drafts/draft.js';
import { type DraftEntry, readDraft, writeDraft } from '../../form/drafts/draft-format.js';
import type { Field } from '../../form/tree/field.js';
import type { Form, FormEventKind } from '../../form/tree/form.js';
import { announce } from '../page/announce.js';
import { clearDraft, onCleared, storageKey, store } from './draft-storage.js';
import type { FormSubmitDetail } from '../form/events.js';
import { elementOf } from '../page/focus.js';
import type { FormViewElement } from '../form/form-view-element.js';
import { waitFor } from '../page/updates.js';

// Loaded only by a form that has a `draft` key.

type Host = FormViewElement & { readonly draft: string | undefined };

/** The most milliseconds of typing that a crash can cost. */
const DELAY = 250;

const looksSecret = (field: Field): boolean => !!elementOf.get(field)?.querySelector('input[type=password]');

function stored(key: string): DraftEntry | undefined {
  try {
    return readDraft(localStorage.getItem(storageKey(key)) ?? '');
  } catch {
    return undefined;
  }
}

/** Keeps the draft of one form under one key. */
class Keeper {
  #draft: Draft;
  /** The draft as it was last read or taken, also where storage does not work. */
  #root: DraftEntry | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #listening: AbortController | undefined;
  /** Edits are the draft's own, or the form waits to have the draft laid over a new value. */
  #paused = false;
  #hasEdits = false;
  /** There was a valid submit, and no edit since. */
  #isSubmitted = false;

  constructor(
    private readonly host: Host,
    readonly form: Form,
    readonly key: string,
  ) {
    this.#draft = new Draft(form, looksSecret);
    this.#root = stored(key);
    this.#restoreSoon();
    if (form.dirty) this.#saveSoon();
  }

  start(): void {
    if (this.#listening) return;
    const { signal } = (this.#listening = new AbortController());
    const options = { signal, capture: true };
    const unsubscribe = this.form.subscribe(this.#onFormEvent);
    onCleared.add(this.#onCleared);
    signal.onabort = () => (unsubscribe(), onCleared.delete(this.#onCleared));
    window.addEventListener('pagehide', this.#flush, options);
    document.addEventListener('visibilitychange', this.#flush, options);
    this.host.addEventListener('form-submit', this.#onSubmit, options);
    this.host.addEventListener('form-success', this.#onSuccess, options);
  }

  stop(): void {
    this.#flush();
    this.#listening?.abort();
    this.#listening = undefined;
  }

  /** Not at once, since the application may be about to set the key that goes with a new value. */
  #restoreSoon(): void {
    this.#paused = true;
    const restore = (): void => {
      try {
        if (this.#root && this.host.draft === this.key && this.host.form === this.form) this.#restore(this.#root);
      } finally {
        this.#paused = false;
      }
    };
    waitFor(Promise.resolve().then(restore)).catch(reportError);
  }

  #restore(root: DraftEntry): void {
    const { host } = this;
    const hasChanged = this.#draft.restore(root);
    if (this.#hasEdits) return;
    const t = (text: string): string => this.form.format(text);
    const text = (): string => t('What you entered earlier has been restored.');
    const run = (): void => {
      host.reset();
      announce(host, t('The draft was discarded.'));
      void host.updateComplete.then(() => host.focus());
    };
    const notice = (): Notice => ({ kind: 'info', text: text(), action: { title: t('Discard draft'), run } });
    host.setNotice('draft', hasChanged ? notice : undefined);
    // A status that comes into the page together with its text is not read out.
    if (hasChanged) void host.updateComplete.then(() => announce(host, text()));
    // The form was loaded with all that the draft holds, so that has been saved.
    if (!hasChanged && this.#draft.holdsAll(root)) store(this.key);
    else if (hasChanged && !stored(this.key)) store(this.key, writeDraft(root));
  }

  #saveSoon(): void {
    this.#timer ??= setTimeout(this.#flush, DELAY);
  }

  readonly #flush = (): void => {
    if (this.#timer === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#root = this.#draft.take();
    store(this.key, this.#root && writeDraft(this.#root));
  };

  readonly #onCleared = (key: string): void => {
    if (key !== this.key) return;
    clearTimeout(this.#timer);
    this.#timer = this.#root = undefined;
    this.#draft = new Draft(this.form, looksSecret);
    this.host.setNotice('draft');
  };

  readonly #onFormEvent = (kind: FormEventKind, field: Field): void => {
    if (kind === 'reset' && field === this.form) {
      clearDraft(this.key);
    } else if (kind === 'load' && field === this.form) {
      this.#flush();
      this.#draft = new Draft(this.form, looksSecret);
      // A value that follows a submit is the answer to it.
      if (this.#isSubmitted) this.host.setNotice('draft');
      else this.#restoreSoon();
    } else if (this.#paused) {
      return;
    } else if (kind === 'change') {
      this.#hasEdits = true;
      this.#isSubmitted = false;
      this.#draft.note(field);
      this.#saveSoon();
    } else if (kind === 'redraw' && this.#root && this.#hasEdits && !this.#isSubmitted) {
      // A field may have got a password widget.
      this.#saveSoon();
    }
  };

  readonly #onSubmit = (event: CustomEvent<FormSubmitDetail>): void => {
    if (event.target !== this.host) return;
    this.#flush();
    const { form, host } = this;
    const skips = event.detail.appstruct === undefined;
    this.#isSubmitted = !skips;
    let hasThrown = false;
    const onError = (): void => void (hasThrown = true);
    window.addEventListener('error', onError);
    // Once all handlers have run: with nothing to post and nothing to wait for, the submit is complete.
    queueMicrotask(() => {
      window.removeEventListener('error', onError);
      const goesOn = host.busy || form.options.action !== undefined;
      if (!skips && !goesOn && !hasThrown && !event.defaultPrevented) clearDraft(this.key);
    });
  };

  /** What was edited while the submit was under way has not been sent, and stays. */
  readonly #onSuccess = ({ target }: Event): void => {
    if (target === this.host && this.#isSubmitted) clearDraft(this.key);
  };
}

/** Gives `<schema-form>` a keeper for its present form and key. */
export class DraftController implements ReactiveController {
  #keeper: Keeper | undefined;

  constructor(private readonly host: Host) {
    host.addController(this);
    host.requestUpdate();
  }

  hostUpdated(): void {
    const { host } = this;
    const { form, draft } = host;
    const key = form && !form.options.readonly ? draft : undefined;
    const old = this.#keeper;
    if (old && (old.form !== form || old.key !== key)) {
      old.stop();
      this.#keeper = undefined;
      queueMicrotask(() => host.setNotice('draft'));
    }
    if (key && host.isConnected) (this.#keeper ??= new Keeper(host, form, key)).start();
  }

  hostConnected(): void {
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#keeper?.stop();
  }
}
