import type { Shown } from '../../src/view/widget-view.js';
import { dateTimeInput, type DateTimeView } from '../../templates/controls/date-input.js';
import DateInputWidgetView, { type Parts } from '../date-input/view.js';
import { type DateTimeInputWidget, partsInZone } from './widget.js';

export default class DateTimeInputWidgetView
  extends DateInputWidgetView<DateTimeInputWidget>
  implements Shown<DateTimeView>
{
  static override templates = { dateTimeInput };

  /** Without an element it is the field's own zone, since the viewer's is not known. */
  get zone(): string {
    const { widget, field } = this;
    const isViewers = widget.options.viewerZone && this.hasElement;
    return isViewers ? new Intl.DateTimeFormat().resolvedOptions().timeZone : widget.zoneOf(field);
  }

  override get text(): string {
    return super.text && `${super.text} (${this.self.zone})`;
  }

  override get shown(): Parts {
    const parts = super.shown;
    if (this.field.typed || !this.widget.options.viewerZone) return parts;
    try {
      return partsInZone(`${parts.date}T${parts.time}`, this.widget.zoneOf(this.field), this.self.zone);
    } catch {
      return parts;
    }
  }
}
