import { CalculationsNotLoaded } from '../../schema/rules/language.js';

/** The reader of documents puts an error of its own around it. */
const isForLackOfCode = (thrown: unknown): boolean =>
  thrown instanceof CalculationsNotLoaded || (thrown instanceof Error && isForLackOfCode(thrown.cause));

/** Makes a form. If its schema calculates and the code for that is not there yet, it fetches that and tries again. */
export function withCalculations<T>(make: () => T): T | Promise<T> {
  try {
    return make();
  } catch (thrown) {
    if (!isForLackOfCode(thrown)) throw thrown;
    return import('../../form/calculate/install.js').then(({ installCalculations }) => {
      installCalculations();
      return make();
    });
  }
}
