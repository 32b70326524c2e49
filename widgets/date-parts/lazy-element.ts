import { delegate, VIEW } from '../../src/element/field/delegate.js';
import { type ControlElement, WidgetElement } from '../../src/element/field/widget-element.js';
import DatePartsWidgetView from './view.js';
import type { DatePartsWidget } from './widget.js';

export default class DatePartsElement extends WidgetElement<DatePartsWidget> {
  static {
    delegate(this, DatePartsWidgetView, ['order', 'partText']);
  }

  declare readonly [VIEW]: DatePartsWidgetView;
  declare partText: DatePartsWidgetView['partText'];

  protected override read({ dataset, value }: ControlElement): void {
    if (value === this.partText(dataset.sfControl!)) return;
    const { parts } = this.widget;
    const shown = Object.fromEntries(
      parts.map((part) => [part, part === dataset.sfControl ? value : this.partText(part)]),
    );
    const { pstruct, problem } = this[VIEW].entryFor(shown);
    this.enter(pstruct, shown, problem);
  }
}
