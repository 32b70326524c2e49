import { afterClick } from '../page/after-click.js';

/** An element and those around it, across shadow roots. */
function around(element: Element | null | undefined): Element[] {
  if (!element) return [];
  return [
    element,
    ...around(element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host),
  ];
}

/** Takes the room back once the person moves on by a button, a tab or a link, or leaves the form. */
function releaseLater(root: HTMLElement): void {
  const watching = new AbortController();
  const release = (): void => {
    watching.abort();
    afterClick(() => root.removeAttribute('style'));
  };
  const { signal } = watching;
  root.addEventListener('click', ({ target }) => (target as Element).closest('button, a, [role=tab]') && release(), {
    signal,
  });
  root.addEventListener('focusout', ({ relatedTarget: next }) => next && !root.contains(next as Node) && release(), {
    signal,
  });
}

/**
 * Brings an element of a form back to a distance from the top of the screen. Where the page cannot be scrolled so far,
 * because tabs now hide what stood above or below, the form's `root` takes up the room that they have freed.
 */
export function keepAt(element: Element, top: number, root: HTMLElement): void {
  const offset = (): number => element.getBoundingClientRect().top - top;
  const isOff = (): boolean => Math.abs(offset()) >= 1;
  const scroll = (): void => {
    for (const outer of around(root)) if (isOff()) outer.scrollBy({ top: offset(), behavior: 'instant' });
  };
  scroll();
  if (!isOff()) return;
  if (offset() < 0) root.style.paddingTop = `${-offset()}px`;
  else {
    // A page that is shorter than the screen has to fill that first.
    const { top: rootTop, height } = root.getBoundingClientRect();
    root.style.minHeight = `${Math.max(height, innerHeight - rootTop) + offset()}px`;
    scroll();
  }
  releaseLater(root);
}
