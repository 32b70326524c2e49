import { addToTheme } from '../../../src/element/page/theme.js';
import theme from '../../../templates/theme/drag.css?inline';

// Moves a row by its handle, with a mouse, a pen or a finger. Loaded only for a sequence that is orderable.

/** How near to an edge, in pixels, the pointer makes the page scroll. */
const EDGE = 40;

let isThemed = false;

/** Adds the look of handles and of dragged rows to the theme. */
export function showHandles(): void {
  if (!isThemed) addToTheme(theme);
  isThemed = true;
}

function scrollerOf(element: Element): Element {
  const { body, documentElement, scrollingElement } = element.ownerDocument;
  let above: Element | undefined = element;
  while (above && above !== body) {
    if (above.scrollHeight > above.clientHeight + 1 && /auto|scroll/.test(getComputedStyle(above).overflowY))
      return above;
    above = above.assignedSlot ?? above.parentElement ?? (above.getRootNode() as ShadowRoot).host;
  }
  return scrollingElement ?? documentElement;
}

/** The last row that starts above a height, found by halving. The dragged row counts where it came from. */
function rowAt(rows: readonly HTMLElement[], y: number, topOf: (row: HTMLElement) => number): number {
  let [low, high] = [0, rows.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (topOf(rows[middle]!) <= y) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Follows the pointer that went down on a row's handle. A row that is let go over another takes its position. */
export function drag(start: PointerEvent, row: HTMLElement, drop: (pos: number) => void): void {
  const list = row.parentElement!;
  const rows = [...list.querySelectorAll<HTMLElement>(':scope > [data-sf-row]:not([hidden])')];
  const scroller = scrollerOf(list);
  const from = rows.indexOf(row);
  const grip = start.clientY - list.getBoundingClientRect().top;
  const listening = new AbortController();
  let [y, to, shift, frame] = [start.clientY, from, 0, 0];

  const follow = (): void => {
    const { top, bottom } = list.getBoundingClientRect();
    rows[to]!.removeAttribute('data-sf-drop');
    to = rowAt(rows, y, (other) => other.getBoundingClientRect().top - (other === row ? shift : 0));
    if (to !== from) rows[to]!.dataset.sfDrop = to < from ? 'before' : 'after';
    shift = Math.min(Math.max(y, top), bottom) - top - grip;
    row.style.translate = `0 ${shift}px`;
  };
  const scroll = (): void => {
    const box = scroller === document.scrollingElement ? undefined : scroller.getBoundingClientRect();
    const [top, bottom] = [Math.max(box?.top ?? 0, 0), Math.min(box?.bottom ?? Infinity, innerHeight)];
    const over = Math.min(y - top - EDGE, 0) + Math.max(y - bottom + EDGE, 0);
    const ends = list.getBoundingClientRect();
    if (over < 0 ? ends.top < top : over > 0 && ends.bottom > bottom)
      scroller.scrollBy({ top: over / 2, behavior: 'instant' });
    follow();
    frame = requestAnimationFrame(scroll);
  };
  const end = (): void => {
    listening.abort();
    cancelAnimationFrame(frame);
    rows[to]!.removeAttribute('data-sf-drop');
    row.removeAttribute('data-sf-dragged');
    row.style.translate = '';
  };
  const on = (type: 'pointermove' | 'pointerup' | 'pointercancel', act: () => void): void => {
    const listener = ({ pointerId, clientY }: PointerEvent): void => {
      if (pointerId !== start.pointerId) return;
      y = clientY;
      act();
    };
    window.addEventListener(type, listener, { signal: listening.signal, capture: true });
  };

  on('pointermove', () => {
    follow();
    frame ||= requestAnimationFrame(scroll);
  });
  on('pointerup', () => {
    follow();
    end();
    if (to !== from && rows[to]!.isConnected) drop(Number(rows[to]!.dataset.sfRow));
  });
  on('pointercancel', end);
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    // Or it would also close a dialog around the form.
    event.preventDefault();
    end();
  };
  window.addEventListener('keydown', onKey, { signal: listening.signal, capture: true });
  row.dataset.sfDragged = '';
  // No text is selected on the way.
  start.preventDefault();
}
