/** A program that makes ever new schemas must not fill its memory with warnings. */
const MOST = 200;

const given = /* @__PURE__ */ new Set<string>();

/** Tells the developer of a mistake that the program survives. A server says it once, and not for each request. */
export function warnOnce(text: string): void {
  if (given.has(text) || given.size >= MOST) return;
  given.add(text);
  console.warn(`limone-forms: ${text}`);
}
