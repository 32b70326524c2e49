import type { Message } from '../../src/i18n/message.js';
import { dateTime } from '../../src/schema/types/dates/date-time.js';
import { dateTimeInput, type DateTimeView } from '../../templates/controls/date-input.js';
import DateInputElement, { type Parts } from '../date-input/element.js';
import { type DateTimeInputWidget, partsInZone } from './widget.js';

export default class DateTimeInputElement extends DateInputElement<DateTimeInputWidget> implements DateTimeView {
  static override templates = { dateTimeInput };

  get zone(): string {
    const { widget, field } = this;
    return widget.options.viewerZone ? new Intl.DateTimeFormat().resolvedOptions().timeZone : widget.zoneOf(field);
  }

  override get text(): string {
    return super.text && `${super.text} (${this.zone})`;
  }

  protected override get shown(): Parts {
    const parts = super.shown;
    if (this.field.typed || !this.widget.options.viewerZone) return parts;
    try {
      return partsInZone(`${parts.date}T${parts.time}`, this.widget.zoneOf(this.field), this.zone);
    } catch {
      return parts;
    }
  }

  protected override toPstruct(shown: Parts): Parts | Message {
    if (!this.widget.options.viewerZone || !shown.date || !shown.time) return shown;
    const iso = `${shown.date}T${shown.time}`;
    const { error } = dateTime({ timeZone: this.zone }).safeDeserialize(iso);
    return error ? (error.msg as Message) : partsInZone(iso, this.zone, this.widget.zoneOf(this.field));
  }
}
