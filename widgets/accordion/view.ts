import type { Shown } from '../../src/view/widget-view.js';
import { accordion, type AccordionView } from '../../templates/groups/accordion.js';
import { errorCount } from '../../templates/groups/sections.js';
import MappingWidgetView from '../mapping/view.js';
import type { AccordionWidget } from './widget.js';

export default class AccordionWidgetView extends MappingWidgetView<AccordionWidget> implements Shown<AccordionView> {
  static override templates = { accordion, errorCount };

  get drawnOpen(): boolean {
    return !!this.widget.options.open || this.field.errorCount > 0;
  }
}
