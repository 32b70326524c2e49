import * as checks from './checks.js';
import { Stage } from './stage.js';
import type { ContractSubject, ContractTools } from './subject.js';

const CHECKS = {
  'round trip': checks.roundTrip,
  blank: checks.blank,
  'error display': checks.errorDisplay,
  'view-only': checks.viewOnly,
  readonly: checks.readonly,
  disabled: checks.disabled,
  'inside a sequence': checks.inSequence,
  'keyboard alone': checks.keyboardAlone,
  axe: checks.axe,
  '320 px': checks.narrow,
};

/** One of the checks that `widgetContract` gives. */
export interface ContractCheck {
  /** Says what is checked, as the title of a test. */
  name: keyof typeof CHECKS;
  /** Rejects with what is wrong. It needs a browser, and the focus: run one check at a time. */
  run(): Promise<void>;
}

/** The checks that every widget has to pass, for any test runner: `for (const { name, run } of …) it(name, run)`. */
export function widgetContract(subject: ContractSubject, tools: ContractTools): ContractCheck[] {
  return Object.entries(CHECKS).map(([name, check]) => ({
    name: name as ContractCheck['name'],
    async run() {
      const stage = new Stage(subject, tools);
      try {
        await check(stage);
      } finally {
        stage.root.remove();
      }
    },
  }));
}
