import { type Choice, toChoices } from '../../src/schema/rules/choice-list.js';
import { search } from '../combobox/search.js';
import type { Suggestion } from './widget.js';

const lists = /* @__PURE__ */ new WeakMap<readonly Suggestion[], Choice[]>();

/** Reads a list of suggestions, which may have come from a server. */
export function toSuggestions(list: unknown): Choice[] {
  return [...toChoices(list).values()];
}

export function suggestionsOf(list: readonly Suggestion[]): Choice[] {
  if (!lists.has(list)) lists.set(list, toSuggestions(list));
  return lists.get(list)!;
}

export function searchList(list: readonly Suggestion[], term: string): Choice[] {
  return search(suggestionsOf(list), term).matches;
}
