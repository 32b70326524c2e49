import { distance } from '../values/suggest.js';

const fold = (name: string): string => name.replace(/[_-]/g, '').toLowerCase();
const letters = (name: string): string => [...name].sort().join('');

/** The name that an unknown one is a slip of: by its case, by one letter, by two in a long name, or by a swap. */
export function nearMiss(unknown: string, names: readonly string[]): string | undefined {
  const given = fold(unknown);
  const within = (most: number) => (name: string) => {
    const wanted = fold(name);
    if (wanted[0] !== given[0] || Math.abs(wanted.length - given.length) > most) return false;
    const mayBeTwo = wanted.length > 8 || letters(wanted) === letters(given);
    return distance(given, wanted) <= Math.min(most, mayBeTwo ? 2 : 1);
  };
  return names.find(within(1)) ?? names.find(within(2));
}
