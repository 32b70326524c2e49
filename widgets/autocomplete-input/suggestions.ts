import { type Choice, toChoices } from '../../src/schema/rules/choice-list.js';
import { search } from '../combobox/search.js';
import type { Suggestion } from './widget.js';

const lists = /* @__PURE__ */ new WeakMap<readonly Suggestion[], Choice[]>();

/** Reads a list of suggestions, which may have come from a server. */
export function toSuggestions(list: unknown): Choice[] {
  return [...toChoices(list).values()];
}

export function searchList(list: readonly Suggestion[], term: string): Choice[] {
  if (!lists.has(list)) lists.set(list, toSuggestions(list));
  return search(lists.get(list)!, term).matches;
}

export async function askUrl(url: URL, term: string, signal: AbortSignal): Promise<unknown> {
  url.searchParams.set('term', term);
  const response = await fetch(url, { signal, headers: { accept: 'application/json' } });
  if (!response.ok) throw new Error(`${url} answered with status ${response.status}.`);
  return response.json();
}
