import type { Mark } from '../../form/tree/change/causes.js';
import type { Form } from '../../form/tree/form.js';
import type { Outcome } from '../../form/validation/checking.js';
import { attempt, Invalid } from '../../schema/read/invalid.js';
import { fire } from '../form/events.js';
import { buttonOf, skipsValidation } from './page/buttons.js';
import { callHandlers } from './page/handlers.js';
import { reportFailure, reportInvalid, type SubmitHost, validateAll } from './host.js';
import { type Reply, replyTo } from './server/reply.js';
import { type Press, pressAgain, send } from './server/request.js';
import { Save } from './save.js';
import { isUnderWay, isUnsaved, type SubmitState } from './states.js';

/** How the form itself sends, once the handlers have agreed. */
type Transport = 'fetch' | 'browser' | undefined;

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
  /** It is having the browser post the form, so the `submit` event of this moment is its own. */
  isPosting = false;
  /** The handlers have all that they will get: neither a promise nor the form's own request can still fail. */
  isDelivered = false;
  /** Called after each change of `state`. */
  readonly listeners = new Set<() => void>();
  readonly #request = new AbortController();
  /** The element has gone on to another form or another submit, and is told nothing more. */
  #isDetached = false;
  /** It has gone on from the handlers to sending the form itself. */
  #hasOwnRequest = false;
  /** It was aborted in this very task. */
  #isJustAborted = false;

  constructor(
    private readonly host: SubmitHost,
    private readonly press: Press,
  ) {
    this.form = host.form;
    this.mark = this.form.mark();
    this.validates = !skipsValidation(this.form, press.submitter);
  }

  /** Runs as far as it can during the `submit` event. Returns whether the browser should post now. */
  start(): boolean {
    return this.#orFail(() => {
      const outcome = this.validates ? validateAll(this.form) : { value: undefined };
      if (outcome instanceof Promise) void this.#awaitChecks(outcome);
      const posts = !(outcome instanceof Promise) && this.#handIn(outcome);
      if (posts) this.#enter('handedOver');
      return posts;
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
    try {
      if (isUnsaved(state)) save?.withdraw();
      // A plain value stays the page's own until a save is confirmed, so that `reset()` clears the form for the next entry.
      else if (this.validates && (state === 'saved' || (!isUnderWay(state) && save?.content))) save?.keep();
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

  async #awaitChecks(checks: Promise<Outcome>): Promise<void> {
    const [settled] = await Promise.allSettled([checks]);
    if (this.state !== 'checking') return;
    this.#orFail(() => {
      if (settled.status === 'rejected') throw settled.reason;
      if (this.#handIn(settled.value)) this.#postSoon();
    });
  }

  /** Gives the values to the content object and the handlers. Returns whether all that is left is the browser's post. */
  #handIn(outcome: Outcome): boolean {
    const { host, form, validates } = this;
    const { submitter } = this.press;
    if (!outcome) return this.#refuse();
    const save = (this.save = new Save(form, outcome.value, validates ? host.content : undefined));
    const content = validates ? attempt(() => save.toContent()) : undefined;
    if (content instanceof Invalid) {
      form.setErrors(content);
      return this.#refuse();
    }
    this.isDelivered = !form.options.ajax;
    this.#enter('handling');
    const button = buttonOf(form, submitter)?.name ?? submitter?.getAttribute('name') ?? undefined;
    const detail = { appstruct: outcome.value, cstruct: form.cstruct, button, ...(content && { content }) };
    const { waits, isCancelled, hasThrown } = callHandlers(host, detail, () => (this.isDelivered = false));
    const transport = isCancelled ? undefined : transportOf(form);
    if (waits.length || transport === 'fetch' || (transport && this.#isDetached)) void this.#send(waits, transport);
    else if (transport) return true;
    else if (hasThrown) this.#enter('failed');
    else this.#enter(isCancelled || host.busy ? 'handedOver' : 'taken');
    return false;
  }

  #refuse(): false {
    this.#enter('refused');
    reportInvalid(this.host);
    return false;
  }

  async #send(waits: readonly PromiseLike<unknown>[], transport: Transport): Promise<void> {
    const mark = this.form.mark();
    this.#enter('sending');
    if (waits.length) {
      const reply = await replyTo(waits);
      if (!transport || reply.status !== 'saved') return this.#conclude(reply);
    }
    if (this.#isDetached) this.abort();
    // What has changed in the meantime has not been validated, so it is not sent as it is.
    const isValid = !mark.sawChange || (!mark.sawInput && (await this.#passesAgain()));
    if (this.state !== 'sending') return;
    if (!isValid) return this.#conclude({ status: 'failed', result: editedTooSoon() });
    if (transport === 'browser') return this.#postSoon();
    this.#hasOwnRequest = true;
    this.save!.retake();
    this.#conclude(await replyTo([send(this.form, this.press, this.#request.signal)]));
  }

  async #passesAgain(): Promise<boolean> {
    try {
      return !this.validates || (this.state === 'sending' && !!(await validateAll(this.form)));
    } catch (error) {
      reportError(error);
      return false;
    }
  }

  /** In a task of its own, as this may still be the `submit` event. */
  #postSoon(): void {
    const mark = this.form.mark();
    this.#hasOwnRequest = true;
    this.#enter('sending');
    setTimeout(() => {
      if (this.state !== 'sending') return;
      if (mark.sawInput) return this.#conclude({ status: 'failed', result: editedTooSoon() });
      this.isDelivered = true;
      this.#enter('handedOver');
      this.isPosting = true;
      pressAgain(this.press);
      this.isPosting = false;
    });
  }

  #conclude(reply: Reply): void {
    const { host, form, press } = this;
    const save = this.save!;
    if (this.state === 'aborted') {
      // A handler that resets the form as the last step of its own promise has succeeded all the same.
      if (reply.status !== 'saved' || !this.#isJustAborted || this.#hasOwnRequest || this.#isDetached) return;
      if (save.content && attempt(() => save.toContent()) instanceof Invalid) return;
    }
    const errors = reply.status === 'refused' ? save.placeNow(reply.errors) : undefined;
    this.isDelivered = reply.status === 'saved';
    this.#enter(reply.status);
    if (this.#isDetached) return;
    if (reply.status === 'saved') return this.#announceSuccess(reply.result);
    if (errors) form.setErrors(errors);
    if (errors && form.errorCount) return reportInvalid(host);
    reportFailure(host, reply.result, () => {
      // The notice is about to go, and the focus must not go with it.
      press.submitter?.focus();
      pressAgain(press);
    });
  }

  #announceSuccess(result: unknown): void {
    const { host } = this;
    // A person who has gone elsewhere is not taken back. A listener may remove the element and still mean to go on.
    const follows = host.isConnected && this.#hasOwnRequest && result instanceof Response && result.redirected;
    if (fire(host, 'form-success', { result }) && follows) location.assign(result.url);
  }
}

function transportOf({ options: { action, ajax, method } }: Form): Transport {
  if (ajax) return 'fetch';
  // The method "dialog" closes the dialog around the form, and goes nowhere.
  return action !== undefined || method?.toLowerCase() === 'dialog' ? 'browser' : undefined;
}

const editedTooSoon = (): Error => new Error('The form was edited before it was sent.');
