import { allUpdated, waitFor } from '../page/updates.js';
import type { DraftHost } from './draft-keeper.js';

/**
 * A browser brings back what was typed into a page to which a person returns, but it knows only the controls, and
 * nothing of rows or fields. This loads the code that does it for a form, once there is something to keep or to bring.
 */
export class ReturnController {
  #loading: Promise<unknown> | undefined;

  constructor(
    private readonly host: DraftHost,
    private readonly root: HTMLElement,
  ) {
    host.addEventListener('form-change', () => this.#load());
  }

  /** `copied` is the drawing that came with the element, if that is a copy of another, as Turbo makes of a page. */
  begin(copied: HTMLElement | null): void {
    const [visit] = performance.getEntriesByType?.('navigation') ?? [];
    const isBack = (visit as PerformanceNavigationTiming | undefined)?.type === 'back_forward';
    const copyOf = copied?.dataset.sfKept;
    if (isBack || copyOf) void waitFor(this.#load({ isBack, copyOf }));
    if (isBack && document.readyState !== 'complete') void this.#undoRefill();
  }

  /** The browser refills boxes by their order as the page loads, which is wrong once rows have come, gone or moved. */
  async #undoRefill(): Promise<void> {
    const { host } = this;
    host.isBeingRefilled = true;
    await new Promise((resolve) => window.addEventListener('pageshow', () => setTimeout(resolve), { once: true }));
    host.form?.redraw();
    await allUpdated();
    host.isBeingRefilled = false;
  }

  #load(arrival?: { isBack: boolean; copyOf: string | undefined }): Promise<unknown> {
    this.#loading ??= import('./return-keeper.js').then(
      ({ ReturnKeeper }) => new ReturnKeeper(this.host, this.root, arrival),
      // The form works without it.
      () => undefined,
    );
    return this.#loading;
  }
}
