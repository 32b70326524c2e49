import type { Translate } from './message.js';

/** English text to its translation. Both keep their `${name}` marks. */
export type Catalogue = Readonly<Record<string, string>>;

const catalogues = /* @__PURE__ */ new Map<string, Map<string, string>>();

/** Adds translations for a language, over any that it has. Returns the function that looks them up. */
export function registerCatalogue(locale: string, catalogue: Catalogue): Translate {
  const tag = locale.toLowerCase();
  const texts = new Map([...(catalogues.get(tag) ?? []), ...Object.entries(catalogue)]);
  catalogues.set(tag, texts);
  return (text) => catalogues.get(tag)!.get(text);
}

/** The tags that serve a locale, best first: itself, its parents, then its language in any other region. */
export function matchLocale(locale: string, available: Iterable<string>): string[] {
  const wanted = `${locale.toLowerCase().replaceAll('_', '-')}-`;
  const language = wanted.slice(0, wanted.indexOf('-') + 1);
  const rank = (tag: string): number => (wanted.startsWith(`${tag.toLowerCase()}-`) ? tag.length : 0);
  return [...available].filter((tag) => `${tag.toLowerCase()}-`.startsWith(language)).sort((a, b) => rank(b) - rank(a));
}

/** Looks texts up in the catalogues that are registered for a locale at this moment. */
export function translatorFor(locale: string): Translate {
  const [wanted, available] = [locale.toLowerCase(), [...catalogues.keys()]];
  // A form that takes a valid post never asks.
  let tags: string[] | undefined;
  return (text) => (tags ??= matchLocale(wanted, available)).map((tag) => catalogues.get(tag)!.get(text)).find(Boolean);
}
