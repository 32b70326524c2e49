import type { ReactiveControllerHost } from 'lit';
import type { SubmitHost } from './host.js';
import { cancel } from './page/native-events.js';
import { methodOf, prepareMethod, transportOf } from './page/press.js';
import { clearNotice, reportSlow } from './reports.js';
import { isUnderWay, isUnsaved } from './states.js';
import { Submit } from './submit.js';

/** After so many milliseconds of waiting, the form says that it is slow. */
const SLOW = 3000;
/** For so many milliseconds after a native post, the same input is not posted again. The page is still there then. */
const REPEAT = 1000;

/** Owns the one submit of a `<schema-form>`, and answers what others need to know of it. */
export class SubmitController {
  /** The last submit of the element's present form. */
  current: Submit | undefined;
  /** Called whenever that changes its state. */
  readonly listeners = new Set<(submit: Submit) => void>();
  /** What the page has set `busy` to. It holds until a submit next begins or ends to wait. */
  #forced: boolean | undefined;
  #isWaiting = false;
  #slowTimer: ReturnType<typeof setTimeout> | undefined;
  #saysSlow = false;
  /** When the browser began to post the current submit, if it did. */
  #postedAt = -Infinity;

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

  /** Handles the `submit` event of the `<form>`. One that is `isUnmeant`, or cancelled already, does nothing. */
  onSubmit(event: SubmitEvent, isUnmeant = false): void {
    if (event.defaultPrevented || isUnmeant) return this.#holdBack(event);
    let submit: Submit | undefined;
    // Whatever goes wrong below, an unchecked form must not be posted.
    let posts = false;
    try {
      const resume = this.current?.resume;
      if (resume) submit = this.current;
      else if (this.#accepts(event)) submit = this.#begin(event);
      posts = !!submit && (resume ? resume(event) : submit.start(event));
    } finally {
      if (posts) this.#letPost(submit!);
      else this.#holdBack(event, submit);
      this.#updateBusy();
    }
  }

  #accepts({ submitter }: SubmitEvent): boolean {
    const { current, host } = this;
    const isSame = current?.press.submitter === submitter && !current.save?.mark.sawInput;
    const isRepeat = isSame && Date.now() - this.#postedAt < REPEAT;
    return !this.busy && current?.state !== 'handling' && !host.form.options.disabled && !isRepeat;
  }

  #letPost({ form, press }: Submit): void {
    prepareMethod(form, press);
    if (methodOf(form, press) !== 'dialog') this.#postedAt = Date.now();
  }

  /** Libraries such as htmx post whenever they hear the event, so they hear none for what must not be posted now. */
  #holdBack(event: SubmitEvent, submit?: Submit): void {
    cancel(event);
    const hasPassed = !!submit?.save && submit.state !== 'refused';
    if (!hasPassed || transportOf(submit.form, submit.press) === 'browser') event.stopImmediatePropagation();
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
    this.#postedAt = -Infinity;
    clearNotice(this.host);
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
    clearTimeout(this.#slowTimer);
    if (this.#saysSlow) clearNotice(this.host);
    this.#saysSlow = false;
    if (isWaiting) this.#slowTimer = setTimeout(() => this.#saySlow(this.current!), SLOW);
  }

  #saySlow(submit: Submit): void {
    this.#saysSlow = true;
    reportSlow(this.host, submit.press, () => submit.abort());
  }
}
