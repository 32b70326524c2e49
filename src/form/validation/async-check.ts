import { message } from '../../i18n/message.js';
import { runCheck } from '../../schema/read/async.js';
import { failure, type Invalid } from '../../schema/read/invalid.js';
import type { Check, Scope } from '../../schema/read/scope.js';
import type { Field } from '../tree/field.js';
import { scopeAround } from '../tree/surroundings.js';

/** The async validators of one field, asked about one value. A change drops it, and with it any late answer. */
export class AsyncCheck {
  /** What the validators found; `undefined` until all have answered. */
  errors: Invalid[] | undefined;
  /** A validator threw, so it is worth asking again. */
  failed = false;
  /** Resolves when there is an answer, or none is wanted any more. */
  readonly done: Promise<void>;
  /** A submit or `check()` waits for it, perhaps among many others. */
  isAwaited = false;
  readonly #controller = new AbortController();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #finish!: () => void;

  constructor(
    private readonly field: Field,
    private readonly checks: readonly Check[],
    private readonly onAnswer: () => void,
  ) {
    this.done = new Promise((resolve) => (this.#finish = resolve));
    this.#timer = setTimeout(() => this.start(), field.form.options.debounce ?? 300);
  }

  /** Ends the wait for more typing. */
  start(): void {
    if (this.#timer === undefined) return;
    this.#stopTimer();
    void Promise.all(this.checks.map((check) => this.#ask(check))).then((answers) => {
      if (this.#controller.signal.aborted) return;
      this.errors = answers.flatMap((error) => error ?? []);
      this.#finish();
      this.onAnswer();
    });
  }

  abort(): void {
    this.#stopTimer();
    this.#controller.abort();
    this.#finish();
  }

  #stopTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  async #ask(check: Check): Promise<Invalid | undefined> {
    const { field } = this;
    // It reads the form itself, so that it is dropped when a value that it has read changes.
    const scope = standingOn(scopeAround(field, 'peek'), check.scope);
    try {
      return await runCheck({ ...check, scope }, this.#controller.signal);
    } catch (cause) {
      this.failed = true;
      return failure(field.node, message('This could not be checked. Try again.'), cause);
    }
  }
}

/** A scope with its outer levels replaced. It has inner ones where a widget holds a whole list, as a CSV box does. */
function standingOn(outer: Scope, scope: Scope): Scope {
  if (scope.depth <= outer.depth) return outer;
  return standingOn(outer, scope.parent!).enter(scope.node!, scope.cstruct!, scope.pos);
}
