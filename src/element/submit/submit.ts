import type { Mark } from '../../form/tree/change/causes.js';
import type { Form } from '../../form/tree/form.js';
import type { Outcome } from '../../form/validation/checking.js';
import { attempt, Invalid } from '../../schema/read/invalid.js';
import { type SubmitHost, validateAll } from './host.js';
import { buttonOf, skipsValidation } from './page/buttons.js';
import { callHandlers } from './page/handlers.js';
import { laterListeners } from './page/native-events.js';
import { type Press, pressAgain, type Transport, transportOf } from './page/press.js';
import { reportFailure, reportInvalid, reportOwnControls, reportSaved, reportSuccess } from './reports.js';
import { Save } from './save.js';
import { unreadableFiles, uploadsOf } from './server/files.js';
import { type Reply, replyTo, succeeded } from './server/reply.js';
import { dataOf, request } from './server/request.js';
import { isUnderWay, isUnsaved, type SubmitState } from './states.js';
import { validateFinished } from './unfinished.js';

/** One press of a submit button, from its checks to its outcome. Only this class decides what counts as saved. */
export class Submit {
  state: SubmitState = 'checking';
  readonly form: Form;
  /** When it began. */
  readonly mark: Mark;
  /** Its button does not skip validation. */
  readonly validates: boolean;
  /** There once the form has passed. */
  save: Save | undefined;
  /** The handlers have all that they will get: neither a promise nor the form's own request can still fail. */
  isDelivered = false;
  /** Called after each change of `state`. */
  readonly listeners = new Set<() => void>();
  /** What to do in the `submit` event that it is firing at this moment. It returns whether the browser should post. */
  resume: ((event: SubmitEvent) => boolean) | undefined;
  readonly #request = new AbortController();
  /** The element has gone on to another form or another submit, and is told nothing more. */
  #isDetached = false;
  /** It has gone on from the handlers to sending the form itself. */
  #hasOwnRequest = false;
  /** It was aborted in this very task. */
  #isJustAborted = false;

  constructor(
    private readonly host: SubmitHost,
    readonly press: Press,
  ) {
    this.form = host.form;
    this.mark = this.form.mark();
    this.validates = !skipsValidation(this.form, press.submitter);
  }

  /** Runs as far as it can during the `submit` event. Returns whether the browser should post now. */
  start(event: SubmitEvent): boolean {
    return this.#orFail(() => {
      const outcome = this.validates ? validateFinished(this.form) : { value: undefined };
      if (!(outcome instanceof Promise)) return this.#handIn(outcome, event);
      void this.#awaitChecks(outcome, event);
      return false;
    });
  }

  /** Gives up, unless the handlers are running: a reset of theirs only clears the form for the next entry. */
  abort(): void {
    if (this.state !== 'checking' && this.state !== 'sending') return;
    this.#request.abort();
    this.#isJustAborted = true;
    setTimeout(() => (this.#isJustAborted = false));
    this.#enter('aborted');
  }

  /** Frees the element. The form's own request is aborted. A handler's cannot be, and still settles the content. */
  detach(): void {
    this.#isDetached = true;
    if (this.state === 'checking' || this.#hasOwnRequest) this.abort();
  }

  /** What follows from a state is decided here, and by the listeners: `busy`, the draft and the element's value. */
  #enter(state: SubmitState): void {
    const { save } = this;
    this.state = state;
    // A plain value stays as it was loaded unless a save is confirmed, so `reset()` clears the form for the next entry.
    const isConfirmed = state === 'saved' || state === 'answered';
    try {
      if (isUnsaved(state)) save?.withdraw();
      else if (this.validates && (isConfirmed || (!isUnderWay(state) && save?.content))) save?.keep();
    } catch (error) {
      // From a listener of the content object, which must not keep the form busy.
      reportError(error);
    }
    for (const listener of this.listeners) listener();
  }

  /** A validator or a listener that throws must not leave the form busy. */
  #orFail<T>(step: () => T): T {
    try {
      return step();
    } catch (error) {
      if (isUnderWay(this.state)) this.#enter('failed');
      throw error;
    }
  }

  /** Fires a `submit` event of its own. Returns whether it came back, which it does not if a listener cancels it first. */
  #pressAgain(resume: (event: SubmitEvent) => boolean): boolean {
    let cameBack = false;
    this.resume = (event) => {
      cameBack = true;
      return this.#orFail(() => resume(event));
    };
    pressAgain(this.press);
    this.resume = undefined;
    return cameBack;
  }

  /** The page's listeners hear a `submit` event only for a form that has passed, so a second one follows the checks. */
  async #awaitChecks(checks: Promise<Outcome>, first: Event): Promise<void> {
    // Not the submit's own mark: what was taken from the controls as it began has been checked.
    const mark = this.form.mark();
    const [settled] = await Promise.allSettled([checks, laterListeners(first)]);
    if (this.state !== 'checking') return;
    this.#orFail(() => {
      if (settled.status === 'rejected') throw settled.reason;
      const outcome = mark.sawInput ? undefined : settled.value;
      if (!outcome || !this.press.element.isConnected) this.#handIn(outcome);
      else if (!this.#pressAgain((event) => this.#handIn(outcome, event))) this.#enter('aborted');
    });
  }

  /** Gives the values to the content object and the handlers. Returns whether the browser should post now. */
  #handIn(outcome: Outcome, event?: SubmitEvent): boolean {
    const { host, form, press, validates } = this;
    if (!outcome || (validates && reportOwnControls(host))) return this.#refuse();
    const save = new Save(form, outcome.value, validates ? host.content : undefined);
    this.save = save;
    const content = validates ? attempt(() => save.toContent()) : undefined;
    if (content instanceof Invalid) {
      form.setErrors(content);
      return this.#refuse();
    }
    this.isDelivered = !form.options.ajax;
    this.#enter('handling');
    const button = buttonOf(form, press.submitter)?.name ?? press.submitter?.getAttribute('name') ?? undefined;
    const detail = { appstruct: outcome.value, cstruct: form.cstruct, button, ...(content && { content }) };
    const { waits, isCancelled, thrown } = callHandlers(host, detail, () => (this.isDelivered = false));
    const transport = isCancelled ? undefined : transportOf(form, press);
    const postsNow = transport === 'browser' && !waits.length && !this.#isDetached && !uploadsOf(form).length;
    if (waits.length || (transport && !postsNow))
      this.#send(waits, transport, event).catch((error) => this.#crash(error));
    else if (postsNow) this.#enter('handedOver');
    else if (thrown) this.#conclude({ status: 'failed', result: thrown.error });
    else if (isCancelled || host.busy) this.#enter('handedOver');
    else this.#take();
    return postsNow;
  }

  #refuse(): false {
    this.#enter('refused');
    reportInvalid(this.host);
    return false;
  }

  #take(): void {
    this.#enter('taken');
    // Only the page knows whether its handlers have saved anything.
    if (this.validates && typeof this.host.successMessage === 'string') reportSuccess(this.host);
  }

  async #send(waits: readonly PromiseLike<unknown>[], transport: Transport, event?: SubmitEvent): Promise<void> {
    const { form } = this;
    const mark = form.mark();
    const isCancelled = event && laterListeners(event);
    // At once if no handler is awaited, as a framework may be about to load another value.
    const data = transport === 'fetch' && !waits.length ? this.#takeData() : undefined;
    this.#enter('sending');
    const reply = waits.length ? await replyTo(waits, form) : undefined;
    // The page may cancel the event, and with it the form's own request.
    const sends = !!transport && (!reply || succeeded(reply)) && !(await isCancelled);
    const errors = sends || reply?.status === 'failed' ? await unreadableFiles(form) : undefined;
    if (errors) return this.#conclude({ status: 'refused', result: reply?.result, errors });
    if (reply && !sends) return this.#conclude(reply);
    if (this.#isDetached) this.abort();
    const isValid = !sends || !!data || (await this.#isStillValid(mark));
    if (this.state !== 'sending') return;
    if (!isValid)
      return this.#conclude({ status: 'failed', result: new Error('The form was edited before it was sent.') });
    this.#hasOwnRequest = sends;
    if (sends && transport === 'fetch')
      return this.#conclude(await request(form, this.press, data ?? this.#takeData(), this.#request));
    this.isDelivered = sends;
    this.#enter('handedOver');
    if (sends) this.#pressAgain(() => true);
  }

  #crash(error: unknown): void {
    reportError(error);
    if (isUnderWay(this.state)) this.#conclude({ status: 'failed', result: error });
  }

  #takeData(): FormData {
    this.save!.retake();
    return dataOf(this.press);
  }

  /** Input that came while the handlers were awaited is not sent. Any other change is validated first. */
  async #isStillValid(mark: Mark): Promise<boolean> {
    if (!mark.sawChange || mark.sawInput || this.state !== 'sending') return !mark.sawInput;
    try {
      return !this.validates || !!(await validateAll(this.form));
    } catch (error) {
      reportError(error);
      return false;
    }
  }

  #conclude(reply: Reply): void {
    const { host, form, press } = this;
    const save = this.save!;
    if (this.state === 'aborted') {
      // A handler that resets the form as the last step of its own promise has succeeded all the same.
      if (!succeeded(reply) || !this.#isJustAborted || this.#hasOwnRequest || this.#isDetached) return;
      if (save.content && attempt(() => save.toContent()) instanceof Invalid) return;
    }
    const errors = reply.status === 'refused' ? save.placeNow(reply.errors) : undefined;
    this.isDelivered = succeeded(reply);
    this.#enter(reply.status);
    if (this.#isDetached) return;
    if (succeeded(reply)) return reportSaved(host, press, reply, this.#hasOwnRequest);
    if (errors) form.setErrors(errors);
    if (errors && form.errorCount) reportInvalid(host);
    else reportFailure(host, press, reply);
  }
}
