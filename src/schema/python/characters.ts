// Python's sets of characters, written for a JavaScript pattern that has the flag `u` and no other.

/** What `\d`, `\s` and `\w` hold: with Python's flag `a`, and without. */
const CATEGORIES: Record<string, [ascii: string, unicode: string]> = {
  d: ['0-9', '\\p{Nd}'],
  s: ['\\t-\\r ', '\\t-\\r\\x1c-\\x1f\\x85\\p{Z}'],
  w: ['0-9A-Z_a-z', '\\p{L}\\p{N}_'],
};

/** Python takes all four for one letter when it ignores case. JavaScript leaves out the Turkish two. */
const LETTER_I = 'Iiİı';
const LAST_CASED = 0x1e943;

let cased: string | undefined;

/** Every character that has another case. */
function casedCharacters(): string {
  let found = '';
  for (let code = 0; code <= LAST_CASED; code++) {
    const char = String.fromCodePoint(code);
    if (char.toLowerCase() !== char.toUpperCase()) found += char;
  }
  return found;
}

/** The characters that differ from one of `ranges` in case alone. Older engines cannot ignore case in part of a pattern. */
function otherCases(ranges: string, isAscii: boolean): string {
  cased ??= casedCharacters();
  const exact = new RegExp(`[${ranges}]`, 'u');
  const similar: string[] = cased.match(new RegExp(exact, 'giu')) ?? [];
  if (exact.test(LETTER_I)) similar.push(...LETTER_I);
  const counts = (char: string): boolean =>
    !isAscii || (char <= 'z' && exact.test(char.toLowerCase() + char.toUpperCase()));
  return similar.filter((char) => !exact.test(char) && counts(char)).join('');
}

export function literal(char: string): string {
  return /\w/.test(char) ? char : `\\u{${char.codePointAt(0)!.toString(16)}}`;
}

/** One character: any of `ranges`, or of the categories, which are letters such as `d` and `W`. */
export function characterSet(flags: string, ranges: string, categories: readonly string[], isNegated = false): string {
  const isAscii = flags.includes('a');
  let members = ranges + (ranges && flags.includes('i') ? otherCases(ranges, isAscii) : '');
  const complements: string[] = [];
  for (const letter of categories) {
    const category = CATEGORIES[letter.toLowerCase()]![isAscii ? 0 : 1];
    if (letter in CATEGORIES) members += category;
    else complements.push(`[^${category}]`);
  }
  if (!complements.length) return `[${isNegated ? '^' : ''}${members}]`;
  if (!members && !isNegated && complements.length === 1) return complements[0]!;
  // In a lookahead, as alternatives that overlap would take exponential time once they are repeated.
  return `(?:(?${isNegated ? '!' : '='}[${members}]|${complements.join('|')})[\\s\\S])`;
}

/** `\b`, or `\B`, which in Python does not match the empty text. */
export function wordBoundary(flags: string, isNegated: boolean): string {
  const word = characterSet(flags, '', ['w']);
  const edge = `(?<=${word})(?!${word})|(?<!${word})(?=${word})`;
  return isNegated ? `(?!${edge}|^$)` : `(?:${edge})`;
}
