// Finds sections of the manual. It loads when the search box is first used.
import MiniSearch from 'minisearch';

export interface SearchEntry {
  /** The section's address, from docs/. */
  id: string;
  page: string;
  heading: string;
  text: string;
}

const MOST = 12;
const EXCERPT = 140;

/** `setWidgets` is found by "widgets" too. */
const withParts = (word: string): string[] => [...new Set([word, ...word.split(/(?<=[a-z])(?=[A-Z])/)])];

function excerpt(text: string, term: string): string {
  const start = text.lastIndexOf(' ', text.toLowerCase().indexOf(term) - EXCERPT / 4) + 1;
  const end = start + EXCERPT;
  return `${start ? '…' : ''}${text.slice(start, end).trim()}${end < text.length ? '…' : ''}`;
}

/** Gives the function that searches. The `text` of what it finds is an excerpt. */
export async function loadSearch(url: string): Promise<(query: string) => SearchEntry[]> {
  const reply = await fetch(url);
  if (!reply.ok) throw new Error(`${url}: HTTP ${reply.status}`);
  const index = new MiniSearch<SearchEntry>({
    fields: ['heading', 'page', 'text'],
    storeFields: ['heading', 'page', 'text'],
    tokenize: (text) => text.match(/[\p{L}\p{N}_]+/gu) ?? [],
    processTerm: (word) => withParts(word).map((part) => part.toLowerCase()),
    searchOptions: {
      boost: { heading: 4, page: 2 },
      combineWith: 'AND',
      prefix: true,
      fuzzy: (word) => (word.length > 5 ? 1 : false),
      processTerm: (word) => word.toLowerCase(),
    },
  });
  index.addAll(await reply.json());
  return (query) =>
    index
      .search(query)
      .slice(0, MOST)
      .map(({ id, page, heading, text, terms }) => ({ id, page, heading, text: excerpt(text, terms[0]!) }));
}
