import Squire from 'squire-rte';
import { disguise, rename } from './disguise.js';
import { htmlOf, sanitized } from './sanitize.js';

export const HEADINGS = 'h1,h2,h3,h4,h5,h6';
export const BLOCKS = `p,div,ul,ol,dl,blockquote,pre,table,figure,hr,${HEADINGS}`;

/** Squire, made to work in a shadow root, under a Content-Security-Policy and with Trusted Types. */
export class Editor extends Squire {
  constructor(root: HTMLElement) {
    // Undo writes `innerHTML`, which Trusted Types refuse. The inputs are how Squire marks the selection.
    Object.defineProperty(root, 'innerHTML', {
      configurable: true,
      get: () => Reflect.get(Element.prototype, 'innerHTML', root),
      set: (html: string) =>
        root.replaceChildren(disguise(sanitized(html, { ADD_TAGS: ['input'], ADD_ATTR: ['id', 'type'] }))),
    });
    super(root, {
      blockTag: 'P',
      undo: { documentSizeThreshold: 0, undoLimit: 200 },
      sanitizeToDOMFragment: (html) => document.importNode(disguise(sanitized(html)), true),
      didError: (error) => reportError(error),
    });
    // Its handles need style attributes, and a mouse.
    this._imageResizer.destroy();
    // In a list these would indent, and so trap the keyboard.
    this.setKeyHandler('Tab', null).setKeyHandler('Shift-Tab', null);
  }

  /** The sanitized HTML, without the line breaks and last lines that only give the caret a place. */
  get output(): string {
    const fragment = sanitized(this.getHTML());
    for (const br of fragment.querySelectorAll(`:is(p,div,li,td,th,${HEADINGS}) > br`)) {
      const before = br.previousSibling;
      if (!br.nextSibling && before && before.nodeName !== 'BR' && br.parentNode!.textContent) br.remove();
    }
    const shows = (node: Element | DocumentFragment): boolean =>
      !!(node.textContent.trim() || node.querySelector('img, hr, table'));
    while (fragment.lastElementChild?.matches('p, div') && !shows(fragment.lastElementChild)) {
      fragment.lastElementChild.remove();
    }
    // Squire makes some of its lines as divs, whatever its block tag is.
    for (const line of fragment.querySelectorAll('div')) if (!line.querySelector(BLOCKS)) rename(line, 'p');
    return shows(fragment) ? htmlOf(fragment) : '';
  }

  /** The innermost element of a kind around the selection. */
  around(selector: string): Element | undefined {
    const { startContainer, startOffset, collapsed } = this.getSelection();
    const node = (!collapsed && startContainer.childNodes[startOffset]) || startContainer;
    const found = (node instanceof Element ? node : node.parentElement)?.closest(selector);
    return found && found !== this.getRoot() && this.getRoot().contains(found) ? found : undefined;
  }

  // Squire asks the document for the focus and the selection, and a document sees only the host of a shadow root.

  override fireEvent(type: string, detail?: Event | object): Squire {
    const tree = this.getRoot().getRootNode();
    if (!(tree instanceof ShadowRoot) || (type !== 'focus' && type !== 'blur')) return super.fireEvent(type, detail);
    const isFocused = tree.activeElement === this.getRoot();
    if (isFocused === this._isFocused) return this;
    this._isFocused = isFocused;
    if (isFocused) this._restoreSelection();
    else {
      this._enableRestoreSelection();
      this._removeZWS();
    }
    return this;
  }

  override getSelection(): Range {
    const root = this.getRoot();
    const tree = root.getRootNode();
    if (!(tree instanceof ShadowRoot)) return super.getSelection();
    const now = this._isFocused ? selectionIn(tree) : undefined;
    const range = document.createRange();
    if (now && root.contains(now.startContainer) && root.contains(now.endContainer)) {
      range.setStart(now.startContainer, now.startOffset);
      range.setEnd(now.endContainer, now.endOffset);
      this._lastSelection = range;
    }
    if (root.contains(this._lastSelection.commonAncestorContainer)) return this._lastSelection;
    range.setStart(root.firstElementChild ?? root, 0);
    return range;
  }
}

/** Safari 17 takes the shadow roots as arguments of their own, and throws for the standard's options. */
function composedRange(selection: Selection, tree: ShadowRoot): AbstractRange | undefined {
  try {
    const [range] = selection.getComposedRanges({ shadowRoots: [tree] });
    if (range && tree.contains(range.startContainer)) return range;
  } catch {
    // The older form follows.
  }
  const older = selection as unknown as { getComposedRanges(...trees: ShadowRoot[]): StaticRange[] };
  return older.getComposedRanges(tree)[0];
}

function selectionIn(tree: ShadowRoot & { getSelection?(): Selection | null }): AbstractRange | undefined {
  const own = tree.getSelection?.();
  const selection = own ?? getSelection();
  if (!own && selection?.getComposedRanges) return composedRange(selection, tree);
  return selection?.rangeCount ? selection.getRangeAt(0) : undefined;
}
