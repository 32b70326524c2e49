import { announce } from '../../../src/element/page/announce.js';
import type { Form } from '../../../src/form/tree/form.js';
import { severalCells } from '../notation.js';

/**
 * Takes several cells that are pasted or dropped into a box for a number. A browser would join them with spaces, and
 * `12 345` is one number. They keep a tab between them, which gets a message.
 */
export function keepCellsApart(event: Event, form: Form): void {
  const control = event.target as HTMLInputElement;
  const data = (event as ClipboardEvent).clipboardData ?? (event as DragEvent).dataTransfer;
  const cells =
    data
      ?.getData('text/plain')
      .trim()
      .split(/[\t\r\n]+/) ?? [];
  if (cells.length < 2) return;
  event.preventDefault();
  // A control of the type `number` has no selection, and cannot hold a tab.
  if (control.selectionStart === null) return announce(control, form.format(severalCells()));
  control.setRangeText(cells.join('\t'), control.selectionStart, control.selectionEnd!, 'end');
  control.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
}
