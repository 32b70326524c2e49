import { delegate } from '../../src/element/field/delegate.js';
import { type ControlElement, WidgetElement } from '../../src/element/field/widget-element.js';
import { Message } from '../../src/i18n/message.js';
import { toISO } from '../date-input/widget.js';
import { readParts } from './read-parts.js';
import DatePartsWidgetView from './view.js';
import type { DatePartsWidget } from './widget.js';

export default class DatePartsElement extends WidgetElement<DatePartsWidget> {
  static {
    delegate(this, DatePartsWidgetView, ['order', 'partText']);
  }

  declare partText: DatePartsWidgetView['partText'];

  protected override read({ dataset, value }: ControlElement): void {
    if (value === this.partText(dataset.sfControl!)) return;
    const { parts, options } = this.widget;
    const shown = Object.fromEntries(
      parts.map((part) => [part, part === dataset.sfControl ? value : this.partText(part)]),
    );
    const loadedYear = toISO(this.field, this.field.initial).slice(0, 4);
    const result = readParts(shown, this.form.locale, options.assumeY2k, loadedYear);
    if (result instanceof Message) this.enter(shown, shown, result);
    else this.enter(result, shown);
  }
}
