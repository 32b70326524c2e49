import { type Choice, toChoices } from '../../../src/schema/rules/choice-list.js';
import { isRecord } from '../../../src/schema/values/data.js';
import type { ChoiceSource, ChoiceSourceContext } from './types.js';

export interface Answer {
  choices: Choice[];
  more: boolean;
}

export async function askUrl(
  address: URL,
  term: string,
  { signal, page = 1, labelsFor = [] }: Partial<ChoiceSourceContext>,
): Promise<unknown> {
  const url = new URL(address);
  url.searchParams.set('term', term);
  if (page > 1) url.searchParams.set('page', `${page}`);
  for (const value of labelsFor) url.searchParams.append('value', value);
  const response = await fetch(url, { signal, headers: { accept: 'application/json' } });
  if (!response.ok) throw new Error(`${url} answered with status ${response.status}.`);
  return response.json();
}

export async function ask(source: URL | ChoiceSource, term: string, context: ChoiceSourceContext): Promise<Answer> {
  const reply: unknown = await (source instanceof URL ? askUrl(source, term, context) : source(term, context));
  const { results, more } = isRecord(reply) ? reply : { results: reply, more: false };
  if (!Array.isArray(results)) throw new TypeError('A source must give a list of choices, or { results, more }.');
  return { choices: [...toChoices(results).values()].filter(({ value }) => value), more: !!more };
}

/**
 * The labels of the values in `labelsFor`. One that the source does not know is its own label. A source may ignore
 * `labelsFor`, so its reply is searched and not taken as it comes.
 */
export async function findLabels(
  source: URL | ChoiceSource,
  context: ChoiceSourceContext & { labelsFor: readonly string[] },
): Promise<Map<string, string>> {
  const { choices } = await ask(source, '', context);
  const labels = new Map(choices.map(({ value, label }) => [value, label]));
  return new Map(context.labelsFor.map((value) => [value, labels.get(value) ?? value]));
}
