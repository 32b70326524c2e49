import { drawAll } from '../slices/backlog.js';

/** About as many characters as fit a box of half a page's width. */
const MOST_THAT_FIT = 30;

const BOXES = '[data-sf-control]:is(textarea, [type=text], [type=email], [type=url], [type=search])';

const watched = /* @__PURE__ */ new WeakSet<Node>();

/**
 * Does for printing what the theme's CSS cannot. A box shows only the text that fits, so a copy that wraps is printed
 * in its place. Not every browser lets CSS open a `<details>`.
 */
function prepare(root: ParentNode | undefined): void {
  if (!root) return;
  drawAll();
  const within = <E extends Element>(selector: string): NodeListOf<E> =>
    root.querySelectorAll<E>(`schema-form:not([theme=none]) :is(${selector})`);
  const afterwards = (undo: () => void): void => addEventListener('afterprint', undo, { once: true });
  for (const box of within<HTMLInputElement>(BOXES)) {
    const { value } = box;
    if (value.length <= MOST_THAT_FIT && !value.includes('\n') && box.scrollWidth <= box.clientWidth) continue;
    const copy = Object.assign(document.createElement('div'), { className: 'sf-input sf-printed', textContent: value });
    box.after(copy);
    afterwards(() => copy.remove());
  }
  for (const details of within<HTMLDetailsElement>('.sf-accordion:not([open])')) {
    details.open = true;
    afterwards(() => (details.open = false));
  }
}

/** Has the forms in the document or shadow root of an element printed whole. */
export function watchPrinting(element: Element): void {
  const root = element.getRootNode() as Document | ShadowRoot;
  if (watched.has(root)) return;
  watched.add(root);
  // The window must not keep a shadow root that has left the page.
  const held = new WeakRef(root);
  addEventListener('beforeprint', () => prepare(held.deref()));
}
