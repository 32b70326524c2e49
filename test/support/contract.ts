import axe from 'axe-core';
import { type ContractSubject, type ContractTools, serverContract, widgetContract } from 'limone-forms/testing';
import { describe, it } from 'vitest';
import { userEvent } from 'vitest/browser';

export const tools: ContractTools = {
  keyboard: (keys) => userEvent.keyboard(keys),
  axe: (element) =>
    axe.run(element, {
      runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'],
      rules: { region: { enabled: false } },
      resultTypes: ['violations'],
    }),
};

export function describeContract(title: string, subject: ContractSubject, own?: Partial<ContractTools>): void {
  describe(title, () => {
    const all = { ...tools, ...own };
    for (const { name, run } of [...widgetContract(subject, all), ...serverContract(subject, all)]) it(name, run);
  });
}
