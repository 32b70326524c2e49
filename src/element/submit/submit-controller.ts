import type { ReactiveControllerHost } from 'lit';
import type { SubmitHost } from './host.js';
import { isUnderWay, isUnsaved } from './states.js';
import { Submit } from './submit.js';

/** Owns the one submit of a `<schema-form>`, and answers what others need to know of it. */
export class SubmitController {
  /** The last submit of the element's present form. */
  current: Submit | undefined;
  /** Called whenever that changes its state. */
  readonly listeners = new Set<(submit: Submit) => void>();
  /** What the page has set `busy` to. It holds until a submit next begins or ends to wait. */
  #forced: boolean | undefined;
  #isWaiting = false;

  constructor(private readonly host: SubmitHost & ReactiveControllerHost) {}

  get busy(): boolean {
    return this.#forced ?? this.#isWaiting;
  }

  set busy(busy: boolean) {
    this.#forced = busy;
    this.host.requestUpdate();
  }

  /** The form's input is with a server or a handler, and has not been edited since. A new value is the answer to it. */
  get isHandedIn(): boolean {
    const { validates, save, state } = this.current ?? {};
    return !!validates && !!save && !isUnsaved(state!) && !save.mark.saw('edit');
  }

  /** The form holds just what was delivered, so nothing is lost if it is cleared. */
  get isDelivered(): boolean {
    const { isDelivered, save, state } = this.current ?? {};
    return !!isDelivered && !isUnsaved(state!) && !save!.mark.sawInput;
  }

  /** Handles the `submit` event of the `<form>`. */
  onSubmit(event: SubmitEvent): void {
    const { host, current } = this;
    if (current?.isPosting) return;
    // Whatever goes wrong below, an unchecked form must not be posted.
    let posts = false;
    try {
      if (this.busy || current?.state === 'handling' || host.form.options.disabled) return;
      posts = this.#begin(event).start();
    } finally {
      if (!posts) event.preventDefault();
      this.#updateBusy();
    }
  }

  /** Frees the element from its submit, as it is about to show another form. */
  detach(): void {
    const { current } = this;
    current?.detach();
    this.current = undefined;
    this.#updateBusy();
  }

  #begin({ currentTarget, submitter }: SubmitEvent): Submit {
    this.detach();
    this.host.setNotice('failure');
    const submit = (this.current = new Submit(this.host, { element: currentTarget as HTMLFormElement, submitter }));
    const { form } = submit;
    // Its own subscription, as a submit goes on while the element is out of the page.
    const unsubscribe = form.subscribe((kind, field) => kind === 'reset' && field === form && submit.abort());
    submit.listeners.add(() => {
      if (!isUnderWay(submit.state)) unsubscribe();
      if (submit !== this.current) return;
      this.#updateBusy();
      for (const listener of this.listeners) listener(submit);
    });
    return submit;
  }

  #updateBusy(): void {
    const state = this.current?.state;
    const isWaiting = state === 'checking' || state === 'sending';
    if (isWaiting === this.#isWaiting) return;
    this.#isWaiting = isWaiting;
    this.#forced = undefined;
    this.host.requestUpdate();
  }
}
