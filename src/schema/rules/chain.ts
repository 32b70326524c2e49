/** Something that is worked out once, and may need other such things first. */
export interface Step {
  /** It may be broken off and called again. */
  compute(): unknown;
  /** Remembers the result, so that whoever asks again takes no step. */
  keep(result: unknown): void;
  /** Called if there will be no result. */
  abandon(): void;
}

const MOST_NESTED = 16;

/**
 * Takes steps that need one another, in a chain of any length, with a call stack of bounded depth. Where the calls
 * nest too deep, they are all broken off by a throw, and then taken up again one by one, the innermost first.
 */
export class Chain {
  /** The steps that have begun and not ended. Each needs the next. */
  readonly #open: Step[] = [];
  #nested = 0;
  #isBreakingOff = false;

  /** Returns once the step has kept its result. */
  take(step: Step): void {
    if (this.#isBreakingOff) {
      step.abandon();
      throw this;
    }
    if (this.#open.push(step) > 1) return this.#workOnLast();
    while (this.#open.length) {
      try {
        this.#workOnLast();
      } catch (thrown) {
        if (!this.#isBreakingOff) {
          for (const waiting of this.#open.splice(0)) waiting.abandon();
          throw thrown;
        }
        this.#isBreakingOff = false;
      }
    }
  }

  #workOnLast(): void {
    const step = this.#open.at(-1)!;
    try {
      if (++this.#nested > MOST_NESTED) this.#isBreakingOff = true;
      const result = this.#isBreakingOff ? undefined : step.compute();
      // Asked after the call too, as a condition that is a function may have caught the throw.
      if (this.#isBreakingOff) throw this;
      step.keep(result);
      this.#open.pop();
    } catch (thrown) {
      if (!this.#isBreakingOff) this.#open.pop()!.abandon();
      throw thrown;
    } finally {
      this.#nested--;
    }
  }
}
