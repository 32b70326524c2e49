import { delegate } from '../../src/element/field/delegate.js';
import own from '../../templates/theme/accordion.css?inline';
import shared from '../../templates/theme/sections.css?inline';
import MappingElement from '../mapping/element.js';
import AccordionWidgetView from './view.js';
import type { AccordionWidget } from './widget.js';

/** Whether it is open is left to the `<details>`, so that the browser can open it for a search in the page too. */
export default class AccordionElement extends MappingElement<AccordionWidget> {
  static override theme = shared + own;

  static {
    delegate(this, AccordionWidgetView);
  }

  /** The element opens the `<details>` itself, so that drawing again never closes it. */
  readonly drawnOpen = false;
  #details: HTMLDetailsElement | null = null;
  #errorCount = 0;

  override reveal(): void {
    if (this.#details) this.#details.open = true;
  }

  override toggle(): void {
    this.reveal();
    super.toggle();
  }

  override focus(): void {
    this.reveal();
    super.focus();
  }

  protected override updated(): void {
    const { errorCount } = this.field;
    const before = this.#details;
    this.#details = this.querySelector('details');
    const isNew = before !== this.#details;
    if (errorCount > (isNew ? 0 : this.#errorCount) || (isNew && this.widget.options.open)) this.reveal();
    this.#errorCount = errorCount;
  }
}
