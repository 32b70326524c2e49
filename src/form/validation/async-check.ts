import { message } from '../../i18n/message.js';
import { runCheck } from '../../schema/read/async.js';
import { failure, type Invalid } from '../../schema/read/invalid.js';
import type { Check } from '../../schema/read/scope.js';
import type { Field } from '../tree/field.js';
import { scopeAround } from '../tree/surroundings.js';

/** The async checks of one field for one value. A change of the value drops it, and with it any late answer. */
export class Inquiry {
  /** What the checks found; `undefined` until all have answered. */
  errors: Invalid[] | undefined;
  /** A check threw, so it is worth asking again. */
  failed = false;
  /** Resolves when there is an answer, or none is wanted any more. */
  readonly done: Promise<void>;
  /** Ends the wait for more typing. */
  readonly start: () => void;
  readonly #controller = new AbortController();

  constructor(field: Field, checks: readonly Check[], onAnswer: () => void) {
    const { signal } = this.#controller;
    const ask = (check: Check): Promise<Invalid | undefined> =>
      // In the field's own scope, so that it is asked again when a value that it reads changes.
      runCheck(check.node === field.node ? { ...check, scope: scopeAround(field, 'peek') } : check, signal).catch(
        (cause) => {
          this.failed = true;
          return failure(field.node, message('This could not be checked. Try again.'), cause);
        },
      );
    let finish: () => void;
    let started = false;
    this.done = new Promise((resolve) => (finish = resolve));
    this.start = async () => {
      if (started || signal.aborted) return;
      started = true;
      clearTimeout(timer);
      const answers = await Promise.all(checks.map(ask));
      if (signal.aborted) return;
      this.errors = answers.flatMap((error) => error ?? []);
      finish();
      onAnswer();
    };
    const timer = setTimeout(this.start, field.form.options.debounce ?? 300);
    signal.onabort = () => (clearTimeout(timer), finish());
  }

  abort(): void {
    this.#controller.abort();
  }
}
