import { type Message, message } from '../../src/i18n/message.js';

export interface MaskOptions {
  /** `a` is a letter, `9` a digit and `*` either. What follows `?` is optional, and `\` makes a character literal. */
  mask?: string;
  /** What stands for an empty place of the mask; `_` by default. */
  maskPlaceholder?: string;
}

/** A place for one character, or a character that the mask itself writes. */
export type Token = RegExp | string;

const PLACES: Record<string, RegExp> = { a: /[\p{L}\p{M}]/u, 9: /\d/, '*': /[\p{L}\p{M}\d]/u };

/** A mask's tokens, and how many of them a value needs. */
export function parseMask(mask: string): { tokens: Token[]; needed: number } {
  const marks: string[] = mask.match(/\\?./gsu) ?? [];
  const tokens = marks.flatMap((mark) => (mark === '?' ? [] : (PLACES[mark] ?? mark.replace(/^\\(?=.)/s, ''))));
  return { tokens, needed: marks.includes('?') ? marks.indexOf('?') : tokens.length };
}

/** The mask as a person sees it: `___-____`. */
export function emptyMask({ mask = '', maskPlaceholder = '_' }: MaskOptions): string {
  return parseMask(mask)
    .tokens.map((token) => (typeof token === 'string' ? token : maskPlaceholder))
    .join('');
}

/** Whether a text is the start of what the tokens describe. */
export function follows(text: string, tokens: readonly Token[]): boolean {
  return [...text].every((char, at) => char === tokens[at] || (tokens[at] as RegExp | undefined)?.test?.(char));
}

/** Why a text does not fill the mask, if there is one and it does not. */
export function maskFault(text: string, { mask }: MaskOptions): Message | undefined {
  if (!mask || !text) return undefined;
  const { tokens, needed } = parseMask(mask);
  return [...text].length >= needed && follows(text, tokens) ? undefined : maskExample(tokens);
}

export function maskExample(tokens: readonly Token[]): Message {
  const sampleOf = (place: RegExp): string => (place === PLACES[9] ? '9' : 'A');
  const example = tokens.map((token) => (typeof token === 'string' ? token : sampleOf(token))).join('');
  return message('Write it in the form ${example}', { example });
}
