import * as checks from './checks.js';
import { Stage } from './stage.js';
import type { ContractSubject, ContractTools } from './subject.js';
import { threeWays } from './three-ways.js';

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

async function onStage(
  subject: ContractSubject,
  tools: ContractTools,
  check: (stage: Stage) => Promise<void>,
): Promise<void> {
  const stage = new Stage(subject, tools);
  try {
    await check(stage);
  } finally {
    stage.root.remove();
  }
}

/** The checks that every widget has to pass, for any test runner: `for (const { name, run } of …) it(name, run)`. */
export function widgetContract(subject: ContractSubject, tools: ContractTools): ContractCheck[] {
  return Object.entries(CHECKS).map(([name, check]) => ({
    name: name as ContractCheck['name'],
    run: () => onStage(subject, tools, check),
  }));
}

/** One of the checks that `serverContract` gives. */
export interface ServerContractCheck extends Omit<ContractCheck, 'name'> {
  /** Says what is checked and in which language, as the title of a test. */
  name: string;
}

/**
 * The checks for a widget that a server draws too, one for each language. Each enters the subject's value three ways:
 * with scripts, without them, and with a script that arrives half-way through the typing. All three must give the same
 * appstruct, a loaded value that is left alone must come back as it was, and axe must find nothing.
 */
export function serverContract(
  subject: ContractSubject,
  tools: ContractTools,
  locales: readonly string[] = ['en', 'de'],
): ServerContractCheck[] {
  return locales.map((locale) => ({
    name: `three ways in ${locale}`,
    run: () => onStage(subject, tools, (stage) => threeWays(stage, locale)),
  }));
}
