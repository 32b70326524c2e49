import { delegate } from '../../src/element/field/delegate.js';
import type { Message } from '../../src/i18n/message.js';
import { dateTime } from '../../src/schema/types/dates/date-time.js';
import DateInputElement from '../date-input/element.js';
import type { Parts } from '../date-input/view.js';
import DateTimeInputWidgetView from './view.js';
import { type DateTimeInputWidget, partsInZone } from './widget.js';

export default class DateTimeInputElement extends DateInputElement<DateTimeInputWidget> {
  static {
    delegate(this, DateTimeInputWidgetView, ['zone']);
  }

  declare readonly zone: DateTimeInputWidgetView['zone'];

  protected override toPstruct(shown: Parts): Parts | Message {
    if (!this.widget.options.viewerZone || !shown.date || !shown.time) return shown;
    const iso = `${shown.date}T${shown.time}`;
    const { error } = dateTime({ timeZone: this.zone }).safeDeserialize(iso);
    return error ? (error.msg as Message) : partsInZone(iso, this.zone, this.widget.zoneOf(this.field));
  }
}
