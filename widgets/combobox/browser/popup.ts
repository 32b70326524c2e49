const GAP = 4;
const MARGIN = 8;
const TALLEST = 320;
const NARROWEST = 200;
const FIXED = 'position:fixed;inset:auto;margin:0;box-sizing:border-box';

/**
 * Shows a popover beside an element, in the top layer, where no ancestor clips it. Many things move an element and few
 * of them send an event, so it is followed frame by frame for as long as the popover is open.
 */
export class Popup {
  #frame = 0;
  #place = '';

  show(popover: HTMLElement, anchor: Element): void {
    this.stop();
    if (!popover.isConnected) return;
    // jsdom and happy-dom have no popovers, and no places to follow.
    if (!popover.showPopover) return void (popover.style.display = 'block');
    if (!popover.matches(':popover-open')) popover.showPopover();
    const follow = (): void => {
      this.#move(popover, anchor);
      this.#frame = requestAnimationFrame(follow);
    };
    follow();
  }

  hide(popover: HTMLElement | null): void {
    this.stop();
    if (popover && !popover.hidePopover) popover.style.display = 'none';
    else if (popover?.matches(':popover-open')) popover.hidePopover();
  }

  stop(): void {
    cancelAnimationFrame(this.#frame);
    this.#place = '';
  }

  #move(popover: HTMLElement, anchor: Element): void {
    const { top, bottom, ...box } = anchor.getBoundingClientRect().toJSON() as DOMRect;
    // A box may be as narrow as a table's cell.
    const width = Math.max(box.width, NARROWEST);
    const left = Math.max(Math.min(box.left, document.documentElement.clientWidth - width), 0);
    // The visual viewport leaves out what an on-screen keyboard covers.
    const { offsetTop = 0, height = innerHeight } = window.visualViewport ?? {};
    const below = offsetTop + height - bottom - GAP - MARGIN;
    const above = top - offsetTop - GAP - MARGIN;
    // By the room alone, so that the list does not change sides as it shrinks.
    const isAbove = below < TALLEST * 0.6 && above > below;
    const room = Math.max(Math.min(isAbove ? above : below, TALLEST), 48);
    const edge = isAbove ? `top:${top - GAP}px;translate:0 -100%` : `top:${bottom + GAP}px`;
    const place = `${FIXED};${edge};left:${left}px;width:${width}px;max-height:${room}px`;
    if (place !== this.#place) popover.style.cssText = place;
    this.#place = place;
  }
}
