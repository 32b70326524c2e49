import { delegate } from '../../src/element/field/delegate.js';
import { WidgetElement } from '../../src/element/field/widget-element.js';
import { actOnce } from '../../src/element/page/double-click.js';
import { focusWithin } from '../../src/element/page/focus.js';
import { dueUpdated } from '../../src/element/page/updates.js';
import MappingWidgetView from './view.js';
import type { MappingWidget } from './widget.js';

export default class MappingElement<W extends MappingWidget = MappingWidget> extends WidgetElement<W> {
  static {
    delegate(this, MappingWidgetView);
  }

  toggle(): void {
    const { field } = this;
    actOnce();
    field.setAbsent(!field.absent);
    void dueUpdated().then(() => focusWithin(this));
  }
}
