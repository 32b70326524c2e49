// Squire would change some of the markup that we allow. In the editor that markup wears a disguise.

/** On a span, the tag that it stands for. */
export const STANDS_FOR = 'data-sf-tag';

/** Squire takes `mark` for an unknown block, and drops it with the spaces around it. It turns `ins` into `u`. */
const DISGUISED = ['mark', 'ins'];

export function rename(element: Element, tag: string): Element {
  const renamed = element.ownerDocument.createElement(tag);
  for (const { name, value } of element.attributes) renamed.setAttribute(name, value);
  renamed.append(...element.childNodes);
  element.replaceWith(renamed);
  return renamed;
}

/** Makes sanitized nodes fit for the editor. Sanitizing them again undoes it. */
export function disguise(fragment: DocumentFragment): DocumentFragment {
  for (const element of fragment.querySelectorAll(DISGUISED.join())) {
    rename(element, 'span').setAttribute(STANDS_FOR, element.localName);
  }
  // Squire joins neighbours of one tag and class, and the second would get the `title` or `lang` of the first.
  for (const element of fragment.querySelectorAll(`[title],[lang],[dir],[${STANDS_FOR}]`)) {
    const values = ['title', 'lang', 'dir', STANDS_FOR].map((name) => element.getAttribute(name));
    element.className = `as-${encodeURIComponent(JSON.stringify(values))}`;
  }
  return fragment;
}

export function undisguise(span: Element): void {
  const tag = span.getAttribute(STANDS_FOR)!;
  span.removeAttribute(STANDS_FOR);
  if (span.localName === 'span' && DISGUISED.includes(tag)) rename(span, tag);
}
