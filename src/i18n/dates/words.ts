import { plainText } from '../locale.js';

/** No date or time is longer. Refusing the rest keeps all that follows cheap. */
const LONGEST_TEXT = 200;

const GAP = /(?:(?![:?*%#&@!_])[\p{P} ])+/u;
/** A number, a word in a script with capitals, or one character of a script that may not space its words. */
const ATOM = /\d+|\p{LC}[\p{LC}\p{M}]*|[:?*%#&@!_]|[^\p{P} ]/gu;

/** What a phrase can stand for. One that only links the others, as "de" or "at", has no fields. */
export interface Meaning {
  month?: number;
  weekday?: number;
  /** The hours that a day period covers, a bit for each. */
  period?: number;
}

export interface Reading extends Meaning {
  numbers: string[];
}

export type Lexicon = Map<string, Meaning[]>;

/** The text without its typographic variety, or `''` if it is too long to be a date or time. */
export function tidy(text: string): string {
  const plain = plainText(text).replace(/\s+/g, ' ');
  return plain.length > LONGEST_TEXT ? '' : plain;
}

/** `二十三` is 23, and `二〇二四` is 2024. */
function hanNumber(numeral: string): string {
  const digits = numeral.replace(/[^十]/g, (digit) => `${Math.max(0, '〇一二三四五六七八九'.indexOf(digit))}`);
  return digits.replace(/^(\d?)十(\d?)$/, (_, tens: string, ones: string) => (tens || '1') + (ones || '0'));
}

/** Drops case and accents. */
export function fold(text: string): string {
  return plainText(text)
    .toUpperCase()
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]|[\u064b-\u065f]/g, '')
    .replace(/[ςłøđ]/g, (letter) => 'σlod'['ςłøđ'.indexOf(letter)]!)
    .replace(/[〇零一二三四五六七八九十]+(?=[年月日号號時时点點分秒])/g, hanNumber);
}

const isNumber = (atom: string): boolean => /^\d/.test(atom);
const atomKey = (atom: string): string => (isNumber(atom) ? `<${+atom}>` : atom);

/** What is compared of a phrase: no case, accents, spaces or punctuation. */
export function keyOf(phrase: string): string {
  return (fold(phrase).match(ATOM) ?? []).map(atomKey).join('');
}

/** The keys of the separate words in a piece of a format. */
export function wordsOf(literal: string): string[] {
  return plainText(literal).split(GAP).map(keyOf).filter(Boolean);
}

export function define(lexicon: Lexicon, key: string, meaning: Meaning = {}): void {
  const known = lexicon.get(key) ?? [];
  const isNew = !known.some((other) => JSON.stringify(other) === JSON.stringify(meaning));
  if (key && isNew) lexicon.set(key, [...known, meaning]);
}

/**
 * Every way to cut folded text into known phrases and up to three numbers, with no field given twice.
 * There can be several: in Spanish, "mar" is both Tuesday and March.
 */
export function readingsOf(text: string, lexicon: Lexicon): Reading[] {
  const atoms = [...text.matchAll(ATOM)];
  const readings: Reading[] = [];
  const seen = new Set<string>();
  const visit = (from: number, reading: Reading): void => {
    const state = [from, reading.month, reading.weekday, reading.period, ...reading.numbers].join();
    if (seen.has(state)) return;
    seen.add(state);
    const atom = atoms[from];
    if (!atom) return void readings.push(reading);
    if (isNumber(atom[0])) {
      if (reading.numbers.length < 3) visit(from + 1, { ...reading, numbers: [...reading.numbers, atom[0]] });
      // `2025/2/3 月` ends in Monday, not in March (`3月`).
      if (/\d[./-] ?$/.test(text.slice(0, atom.index))) return;
    }
    let key = '';
    for (let to = from; to < atoms.length; to++) {
      key += atomKey(atoms[to]![0]);
      for (const meaning of lexicon.get(key) ?? []) {
        if (!Object.keys(meaning).some((field) => field in reading)) visit(to + 1, { ...reading, ...meaning });
      }
    }
  };
  visit(0, { numbers: [] });
  return readings;
}
