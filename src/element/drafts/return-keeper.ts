import type { ReactiveController } from 'lit';
import { readDraft, readNotes, writeDraft } from '../../form/drafts/draft-format.js';
import { Draft } from '../../form/drafts/draft.js';
import type { Field } from '../../form/tree/field.js';
import type { Form, FormEventKind } from '../../form/tree/form.js';
import { isRecord } from '../../schema/values/data.js';
import { isSame } from '../../schema/values/same.js';
import { waitFor } from '../page/updates.js';
import type { DraftHost } from './draft-keeper.js';
import { openSteps, stepsOf } from './steps.js';

const ITEM = 'limone-forms:back';
/** How many forms are remembered, in storage and in memory each. */
const MOST = 20;

/** What the forms held that have left this page, for the copies that may take their places. */
const removed = /* @__PURE__ */ new Map<string, string>();

function remember(texts: Map<string, string>, key: string, text: string | undefined): void {
  texts.delete(key);
  if (text) texts.set(key, text);
  for (const oldest of [...texts.keys()].slice(0, -MOST)) texts.delete(oldest);
}

/** Replaces what this tab has stored under a key, and returns what that was. Storage that fails has nothing. */
function exchange(key: string, text?: string): string | undefined {
  try {
    const stored: unknown = JSON.parse(sessionStorage.getItem(ITEM) ?? '{}');
    const texts = new Map(Object.entries(isRecord(stored) ? stored : {}) as [string, string][]);
    const before = texts.get(key);
    remember(texts, key, text);
    if (texts.size) sessionStorage.setItem(ITEM, JSON.stringify(Object.fromEntries(texts)));
    else sessionStorage.removeItem(ITEM);
    return before;
  } catch {
    return undefined;
  }
}

/** Names a form by its entry in the tab's history, where the browser tells that, and by its place in the page. */
function placeOf(host: DraftHost): string {
  const { navigation } = window as { navigation?: { currentEntry?: { key: string } | null } };
  const pos = [...(host.getRootNode() as ParentNode).querySelectorAll('schema-form')].indexOf(host as never);
  return JSON.stringify([navigation?.currentEntry?.key, location.pathname + location.search, host.id || pos]);
}

/** Keeps what was entered into one element for a return to its page, as a draft, which holds no secret. */
export class ReturnKeeper implements ReactiveController {
  readonly #token = `${Math.random()}`.slice(2);
  #place = '';
  /** The page's address when the place was found. */
  #address = '';
  #form: Form | undefined;
  #draft: Draft | undefined;
  /** What is still to be laid over the form, or over its first value. */
  #pending: string | undefined;
  #stopListening: (() => void) | undefined;

  constructor(
    private readonly host: DraftHost,
    root: HTMLElement,
    { isBack, copyOf }: { isBack?: boolean; copyOf?: string } = {},
  ) {
    root.dataset.sfKept = this.#token;
    this.#locate();
    if (copyOf) this.#pending = removed.get(copyOf);
    else if (isBack) this.#pending = exchange(this.#place);
    host.addController(this);
    this.hostUpdated();
  }

  /** A form with a draft has that to return to. */
  get #isWanted(): boolean {
    return !this.host.draft && this.host.getAttribute('autocomplete') !== 'off' && !this.#form?.options.readonly;
  }

  hostConnected(): void {
    removed.delete(this.#token);
    this.#listen();
  }

  hostUpdated(): void {
    const { form } = this.host;
    if (form === this.#form) return;
    this.#form = form;
    this.#draft = form && new Draft(form);
    if (this.host.isConnected) this.#listen();
    this.#restoreSoon();
  }

  hostDisconnected(): void {
    this.#stopListening?.();
    remember(removed, this.#token, this.#take());
  }

  #listen(): void {
    this.#stopListening?.();
    const page = new AbortController();
    const unsubscribe = this.#form?.subscribe((kind, field) => this.#onFormEvent(kind, field));
    window.addEventListener('pagehide', () => exchange(this.#place, this.#take()), { signal: page.signal });
    // The browser has kept the whole page after all.
    window.addEventListener('pageshow', ({ persisted }) => persisted && exchange(this.#place), { signal: page.signal });
    this.#stopListening = () => {
      unsubscribe?.();
      page.abort();
    };
  }

  #onFormEvent(kind: FormEventKind, field: Field): void {
    if (kind === 'change') {
      this.#draft!.note(field);
      // Not at each key, as finding the form's place takes time in proportion to the page.
      if (this.#address !== location.href) this.#locate();
    } else if (kind === 'reset' && field === this.#form) {
      this.#pending = undefined;
    } else if (kind === 'load' && field === this.#form) {
      this.#draft = new Draft(field);
      this.#restoreSoon();
    }
  }

  #locate(): void {
    this.#place = placeOf(this.host);
    this.#address = location.href;
  }

  #take(): string | undefined {
    const root = this.#isWanted ? this.#draft?.take() : undefined;
    return root && writeDraft(root, { steps: stepsOf(this.host) });
  }

  #restoreSoon(): void {
    if (this.#pending) waitFor(Promise.resolve().then(() => this.#restore())).catch(reportError);
  }

  #restore(): void {
    const { host } = this;
    const [form, text] = [this.#form, this.#pending ?? ''];
    const root = readDraft(text);
    if (!form || !root || !this.#isWanted) return;
    // Any value after the first is another record.
    if (!isSame(form.initial, form.node.serialize())) this.#pending = undefined;
    this.#draft!.restore(root);
    void host.updateComplete.then(() => openSteps(host, readNotes(text).steps));
  }
}
