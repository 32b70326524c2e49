import axe from 'axe-core';
import { type ContractSubject, type ContractTools, widgetContract } from 'limone-forms/testing';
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
    for (const { name, run } of widgetContract(subject, { ...tools, ...own })) it(name, run);
  });
}
