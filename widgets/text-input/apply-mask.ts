import { plainText } from '../../src/i18n/locale.js';
import { follows, type Token } from './mask.js';

/** What people put between the groups of a number or code. */
const SEPARATOR = /[\s\-./():_,]/;
const isWritten = (char: string): boolean => /[\p{L}\p{M}\p{N}]/u.test(char);

interface Fitted {
  chars: string[];
  /** For each position in the given text, the position in `chars`. */
  places: number[];
}

/**
 * Lays characters into a mask, adding the mask's own. A separator is only taken where the mask has one, so `1.234`
 * never becomes `12.34`. Gives `undefined` if any character has no place.
 */
function fit(given: readonly string[], tokens: readonly Token[]): Fitted | undefined {
  const plain = given.map((char) => plainText(char) || ' ');
  const chars: string[] = [];
  const places = [0];
  const failed = new Set<string>();

  function from(at: number, next: number): boolean {
    chars.length = next;
    const token = tokens[next];
    if (token instanceof RegExp) {
      const char = [given[at], plain[at]].findLast((form) => form && [...form].length === 1 && token.test(form));
      if (at === given.length) return true;
      places[at + 1] = char ? chars.push(char) : next;
      return char ? from(at + 1, next + 1) : !next && /[ (]/.test(plain[at]!) && from(at + 1, next);
    }
    if (token === undefined)
      return plain.slice(at).every((char, past) => ((places[at + past + 1] = next), char === ' '));
    if (at === given.length && (!at || tokens.slice(next).some((later) => later instanceof RegExp))) return true;
    if (failed.has(`${at} ${next}`)) return false;
    const end = tokens.findIndex((later, pos) => pos > next && later instanceof RegExp);
    const run = tokens.slice(next, end < 0 ? undefined : end) as string[];
    const fits = waysPast(run, at, !next).some((taken) => {
      const typed = given.slice(at, at + taken);
      // The mask's own characters are being typed, or deleted, one by one.
      const isPartial = at + taken === given.length && end > 0 && follows(typed.join(''), run);
      chars.splice(next, Infinity, ...(isPartial ? typed : run));
      for (let past = 1; past <= taken; past++) places[at + past] = chars.length;
      return isPartial || from(at + taken, next + run.length);
    });
    if (!fits) failed.add(`${at} ${next}`);
    return fits;
  }

  /** How many of the given characters may stand for a run of the mask's own, the likeliest first. */
  function waysPast(run: readonly string[], at: number, isFirst: boolean): number[] {
    const skip = (pos: number, allowed = SEPARATOR): number => {
      const char = plain[pos];
      return char && !isWritten(char) && (run.includes(char) || allowed.test(char)) ? skip(pos + 1, allowed) : pos;
    };
    // At the start, a minus sign is no separator.
    const bare = skip(at, isFirst ? /[ (]/ : SEPARATOR);
    const spelled = run.filter(isWritten).reduce((pos, char) => (plain[pos] === char ? skip(pos + 1) : NaN), bare);
    const exact = given.slice(at, at + run.length);
    const ways = (plain[at] === run[0] ? [spelled, bare] : [bare, spelled]).map((pos) => pos - at);
    return [...(follows(exact.join(''), run) ? [exact.length] : []), ...ways.filter((taken) => taken >= 0)];
  }

  // No run of separators is this long, and the search must not go deep.
  return given.length <= tokens.length * 4 + 8 && from(0, 0) ? { chars, places } : undefined;
}

export interface Edit {
  text: string;
  caret: number;
}

/**
 * The text and caret after an edit to `before`, or `undefined` if the text does not fit the mask. What stood behind
 * the caret moves up or along.
 */
export function applyMask({ text, caret }: Edit, before: string, tokens: readonly Token[]): Edit | undefined {
  const head = [...text.slice(0, caret)];
  const tail = [...text.slice(caret)];
  const start = [...before].length - tail.length;
  const isOld = text !== before && before.endsWith(tail.join('')) && follows(before, tokens);
  const loose = isOld ? tail.filter((_, at) => tokens[start + at] instanceof RegExp) : tail;
  const fitted =
    (follows(text, tokens) ? undefined : fit([...head, ...loose], tokens)) ?? fit([...head, ...tail], tokens);
  if (!fitted) return undefined;
  const { chars, places } = fitted;
  return { text: chars.join(''), caret: chars.slice(0, places[head.length]).join('').length };
}
