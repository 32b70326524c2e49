/** Has a screen reader say a text, through the live region of the form around an element. */
export function announce(from: Element, text: string): void {
  const region = from.closest('schema-form')?.querySelector('[data-sf-live]');
  // A new node is announced even if it has the same text as the one before.
  region?.replaceChildren(Object.assign(document.createElement('p'), { textContent: text }));
}

export function makeLiveRegion(): HTMLElement {
  const region = document.createElement('div');
  region.dataset.sfLive = '';
  region.setAttribute('aria-live', 'polite');
  // Not in the theme, which may be switched off.
  region.style.cssText = 'position:fixed;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';
  return region;
}
