import type { WidgetOptions } from '../../src/form/widget/widget.js';
import { MappingWidget } from '../mapping/widget.js';

export interface AccordionOptions extends WidgetOptions {
  /** Whether it starts open. */
  open?: boolean;
}

/** A mapping that folds away under its title, and opens on an error. */
export class AccordionWidget extends MappingWidget<AccordionOptions> {
  static override readonly optionNames: readonly string[] = ['open'];
  override readonly tag: string = 'sf-accordion';
  override readonly frame: string = 'accordion';
  override readonly showsInnerErrors = true;
}

export default AccordionWidget;
