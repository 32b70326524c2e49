import type { Field } from '../../form/tree/field.js';
import { ancestry } from '../../form/tree/paths.js';
import { elementOf, focusTarget, focusWithin } from '../page/focus.js';
import { type Caret, caretIn, putCaret } from './caret.js';
import { isTagBox } from './input.js';
import { keepAt } from './scroll.js';
import type { ServerMarkup } from './server-markup.js';

// Where a person is in a form: the tab or step, the focus, and what is on the screen.

function focusedIn({ root }: ServerMarkup): HTMLElement | undefined {
  const { activeElement } = root.getRootNode() as Document;
  return root.contains(activeElement) ? (activeElement as HTMLElement) : undefined;
}

/** The tags of the fields that hold a value and can be seen, in the order of the page. */
const leavesIn = ({ fields }: ServerMarkup): Element[] =>
  [...fields]
    .filter(([tag, field]) => field.widget.holds === 'value' && field.visible && tag.clientHeight)
    .map(([tag]) => tag);

/** The first field on the screen, if the form's beginning has been scrolled past. */
function scrolledTo(markup: ServerMarkup): Element | undefined {
  if (markup.root.getBoundingClientRect().top >= 0) return undefined;
  const tag = leavesIn(markup).find((one) => one.getBoundingClientRect().top >= 0);
  return tag && tag.getBoundingClientRect().top < innerHeight ? tag : undefined;
}

/** With no script all tabs and steps show at once. This is the field whose own has to be open afterwards. */
export function whereabouts(markup: ServerMarkup, lastEdited: Element | Field | undefined): Field | undefined {
  const focused = focusedIn(markup);
  // A wizard shows these buttons at its last step alone.
  const at = focused?.matches('[data-sf-button]') ? leavesIn(markup).at(-1) : focused;
  const fieldOf = (one: Element | Field | undefined): Field | undefined =>
    one instanceof Element ? markup.fieldOf(one) : one;
  return at ? fieldOf(at) : (fieldOf(scrolledTo(markup)) ?? fieldOf(lastEdited));
}

/** Opens the tabs and steps around a field. An accordion stays as the person has left it. */
export function openAt(field: Field): void {
  for (const member of ancestry(field)) if (member.parent) elementOf.get(member.parent)?.reveal(member);
}

function innermostFocus(root: DocumentOrShadowRoot): Element | null {
  const { activeElement } = root;
  return (activeElement?.shadowRoot && innermostFocus(activeElement.shadowRoot)) ?? activeElement;
}

/** Notes where a person is in the server's form, to put them in the same place in the live one. */
export class Spot {
  readonly #focused: HTMLElement | undefined;
  readonly #caret: Caret | undefined;
  /** What is to keep its place on the screen: the old element, the new one, and how far down it is. */
  readonly #anchor: Element | undefined;
  #liveAnchor: Element | undefined;
  readonly #top: number;
  /** What has to be copied once the live form has a layout. */
  readonly #scrolls: (() => void)[] = [];

  constructor(private readonly markup: ServerMarkup) {
    const focused = (this.#focused = focusedIn(markup));
    const { top = -1, bottom = -1 } = focused?.getBoundingClientRect() ?? {};
    this.#anchor = bottom > 0 && top < innerHeight ? focused : scrolledTo(markup);
    this.#liveAnchor = this.#anchor && markup.counterpartOf(this.#anchor);
    this.#top = this.#anchor?.getBoundingClientRect().top ?? 0;
    for (const old of markup.root.querySelectorAll<HTMLElement>('details, textarea, :focus')) this.#copyLook(old);
    this.#caret = focused && caretIn(focused);
  }

  #copyLook(old: HTMLElement): void {
    const live = this.markup.counterpartOf(old);
    if (live?.localName !== old.localName) return;
    if (old instanceof HTMLDetailsElement) (live as HTMLDetailsElement).open = old.open;
    // A text area that has been dragged larger.
    for (const side of ['width', 'height'] as const) if (old.style[side]) live.style[side] = old.style[side];
    const { scrollLeft, scrollTop } = old;
    if (scrollLeft || scrollTop) this.#scrolls.push(() => live.scrollTo(scrollLeft, scrollTop));
  }

  moveFocus(): void {
    const { markup } = this;
    const old = this.#focused;
    if (!old) return;
    const { scrollX: left, scrollY: top } = window;
    const hasMoved = (): boolean =>
      markup.liveRoot.matches(':focus-within') || markup.liveRoot.contains(page.activeElement);
    const page = markup.liveRoot.getRootNode() as Document;
    markup.counterpartOf(old)?.focus({ preventScroll: true });
    // What had the focus is not in the live form, or a condition has hidden it.
    const field = markup.fieldOf(old);
    for (const one of ancestry(field)) if (!hasMoved() && one.visible) focusTarget(one)?.focus();
    if (!hasMoved()) focusWithin(markup.liveRoot, '[data-sf-button]');
    scrollTo({ left, top, behavior: 'instant' });
    if (!hasMoved()) return;
    if (this.#anchor === old) this.#liveAnchor = page.activeElement!;
    const live = innermostFocus(page)!;
    if (!this.#caret || (field && !field.visible)) return;
    if (isTagBox(old) && live instanceof HTMLInputElement && this.#caret.text) {
      live.value = this.#caret.text;
      live.dispatchEvent(new Event('input', { bubbles: true }));
    }
    putCaret(live, this.#caret);
  }

  /** To be called once the server's form has gone. */
  keepInPlace(): void {
    for (const scroll of this.#scrolls) scroll();
    if (this.#liveAnchor?.checkVisibility?.()) keepAt(this.#liveAnchor, this.#top, this.markup.liveRoot);
  }
}
