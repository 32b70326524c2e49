/** Where a draft is kept in `localStorage`. */
const storageKey = (key: string): string => `limone-forms:draft:${key}`;

/** What the forms in the page do when a draft is cleared. */
export const onCleared = /* @__PURE__ */ new Set<(key: string) => void>();

/** The text of a draft. Storage that is blocked has none. */
export function storedText(key: string): string | undefined {
  try {
    return localStorage.getItem(storageKey(key)) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Stores a draft, or removes it. Storage that is full or blocked costs the draft and nothing else. */
export function store(key: string, text?: string): void {
  try {
    if (text === undefined) localStorage.removeItem(storageKey(key));
    else localStorage.setItem(storageKey(key), text);
  } catch {
    // What was stored before, if anything, is better than nothing.
  }
}

/** Removes the draft of a key, as the page that follows a native post should. A form keeps what it shows. */
export function clearDraft(key: string): void {
  store(key);
  for (const listener of onCleared) listener(key);
}
