import type { ReactiveElement } from 'lit';
import type { Parts } from '../upgrade/prepare.js';

/** Loads the code that takes a form over from the HTML of `renderForm`, for an element that has such HTML. */
export class UpgradeController {
  /** The element was written by `renderForm`, and has not taken the form over yet. */
  isPending = false;
  /** The element is to draw nothing for now. */
  holdsDrawing = false;
  /** Settles once the form is taken over, or that has to wait for the application or the person. */
  work: Promise<unknown> | undefined;

  constructor(
    private readonly host: ReactiveElement,
    private readonly parts: Parts,
  ) {}

  /** The parser may not have reached the end of the scripts in the element. */
  get isArriving(): boolean {
    return this.isPending && this.host.ownerDocument.readyState === 'loading';
  }

  begin(): void {
    if (!this.host.hasAttribute('data-sf-upgrade')) return;
    this.isPending = this.holdsDrawing = this.parts.root.hidden = true;
    // If that fails, the form goes on working as the server drew it.
    this.work = import('../upgrade/takeover.js').then(
      ({ Takeover }) => void new Takeover(this.host as never, this.parts, this),
      reportError,
    );
  }
}
