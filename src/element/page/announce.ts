/** By form. Searching for one would take time in proportion to the form. */
const regions = /* @__PURE__ */ new WeakMap<Element, HTMLElement>();

/** Has a screen reader say a text, through the live region of the form around an element. */
export function announce(from: Element, text: string): void {
  const region = regions.get(from.closest('schema-form')!);
  // A new node is announced even if it has the same text as the one before.
  region?.replaceChildren(Object.assign(document.createElement('p'), { textContent: text }));
}

export function liveRegionOf(form: Element): HTMLElement {
  if (regions.has(form)) return regions.get(form)!;
  const region = document.createElement('div');
  regions.set(form, region);
  region.dataset.sfLive = '';
  region.setAttribute('aria-live', 'polite');
  // Not in the theme, which may be switched off.
  region.style.cssText = 'position:fixed;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';
  return region;
}
