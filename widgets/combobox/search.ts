import type { Choice } from '../../src/schema/rules/choice-list.js';

// Accents, and the vowel points of Hebrew and Arabic. Other marks, as in Devanagari or kana, tell words apart.
const MARKS = /[\u0300-\u036f]|[\u05b0-\u05bc]|[\u064b-\u0655]/g;

/** Letters that Unicode does not take apart, as they are typed on a keyboard that lacks them. */
const PLAIN: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
  '’': "'",
};
const UNSPLIT = /* @__PURE__ */ new RegExp(`[${Object.keys(PLAIN).join('')}]`, 'g');

/** Text without case, accents, width or extra spaces. */
export function fold(text: string): string {
  const bare = text.normalize('NFKD').toLowerCase().replace(MARKS, '');
  return bare
    .replace(UNSPLIT, (letter) => PLAIN[letter]!)
    .replace(/\s+/g, ' ')
    .trim();
}

const foldedLists = /* @__PURE__ */ new WeakMap<readonly Choice[], string[]>();

/** The very label comes first, then one that starts with the text, and then any other. */
function rankOf(label: string, wanted: string): number {
  if (!wanted || label === wanted) return 0;
  return label.startsWith(wanted) ? 1 : 2;
}

function foldedLabels(choices: readonly Choice[]): string[] {
  let labels = foldedLists.get(choices);
  if (!labels) {
    labels = choices.map(({ label }) => fold(label));
    foldedLists.set(choices, labels);
  }
  return labels;
}

export interface Found {
  /** Groups keep their order. In each, labels that are the query come first, and then those that start with it. */
  matches: Choice[];
  /** The best match of any group that can be picked. */
  best: Choice | undefined;
}

/** The choices whose labels hold every word of a query. An empty choice is no match for anything. */
export function search(choices: readonly Choice[], query: string): Found {
  const wanted = fold(query);
  const words = wanted.split(' ');
  const labels = foldedLabels(choices);
  const runs: Choice[][][] = [];
  const firsts: Choice[] = [];
  choices.forEach((choice, pos) => {
    if (!pos || choices[pos - 1]!.group !== choice.group) runs.push([[], [], []]);
    const label = labels[pos]!;
    if (!choice.value || !words.every((word) => label.includes(word))) return;
    const rank = rankOf(label, wanted);
    runs.at(-1)![rank]!.push(choice);
    if (!choice.disabled) firsts[rank] ??= choice;
  });
  return { matches: runs.flat(2), best: firsts.find(Boolean) };
}

/**
 * The choices that a text names in full: those with just that label, else with that label in another case, else, unless
 * `keepAccents`, with other accents.
 */
export function named(choices: readonly Choice[], text: string, keepAccents = false): Choice[] {
  const wanted = fold(text);
  const labels = foldedLabels(choices);
  const loose = choices.filter(({ value }, pos) => value && labels[pos] === wanted);
  const exact = (label: string): string => label.trim().normalize();
  const caseless = (label: string): string => exact(label).toLowerCase();
  const closer = [exact, caseless].map((form) => loose.filter(({ label }) => form(label) === form(text)));
  return closer.find((found) => found.length) ?? (keepAccents ? [] : loose);
}
