const MOST_CACHED = 500;

/** Makes a value once for each key. Keys may come from requests on a server, so the cache is bounded. */
export function cached<T>(make: (key: string) => T): (key: string) => T {
  const cache = new Map<string, T>();
  return (key) => {
    const known = cache.get(key);
    if (known !== undefined || cache.has(key)) return known as T;
    if (cache.size > MOST_CACHED) cache.clear();
    const made = make(key);
    cache.set(key, made);
    return made;
  };
}

/** A tag that `Intl` knows. A malformed or unknown one gives English, and not the machine's own language. */
export function knownLocale(locale: string): string {
  try {
    return Intl.NumberFormat.supportedLocalesOf(locale)[0] ?? 'en';
  } catch {
    return 'en';
  }
}

/** Unicode keeps each script's digits in a run from 0 to 9, and some runs touch. */
function digitValue(digit: string): string {
  let code = digit.codePointAt(0)!;
  let value = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(--code))) value++;
  return `${value % 10}`;
}

/**
 * Gives ASCII for digits, full-width forms, spaces, dashes and apostrophes, and drops invisible marks.
 * NFKC is kept from the rest, where it would turn `2²` into 22.
 */
export function plainText(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\ufe50-\uffee]/g, (wide) => wide.normalize('NFKC'))
    .replace(/(?!\d)\p{Nd}/gu, digitValue)
    .replace(/\p{Zs}/gu, ' ')
    .replace(/[\p{Pd}−˗➖ー]/gu, (dash) => (/[〜〰]/.test(dash) ? dash : '-'))
    .replace(/[‘’ʼ´`′]/g, "'")
    .replace(/[،、]/g, ',')
    .replace(/。/g, '.')
    .trim();
}
