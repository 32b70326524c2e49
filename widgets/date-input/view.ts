import type { Attributes } from '../../src/form/widget/attributes.js';
import type { Templates } from '../../src/form/widget/widget.js';
import { type Shown, WidgetView } from '../../src/view/widget-view.js';
import { dateInput, labelledPart, partInput, type PartsView } from '../../templates/controls/date-input.js';
import { fitsControl } from './fits.js';
import type { DateInputWidget } from './widget.js';

export type Parts = Readonly<Record<string, string>>;

export default class DateInputWidgetView<W extends DateInputWidget = DateInputWidget>
  extends WidgetView<W>
  implements Shown<PartsView>
{
  static override templates: Templates = { dateInput, partInput, labelledPart };

  /** The parts that are shown in text boxes, because a wrong value was loaded into them. */
  #asText: readonly string[] | undefined;
  #loads = 0;

  /** The parts as the controls show them. */
  get shown(): Parts {
    return (this.field.typed?.shown ?? this.field.pstruct ?? {}) as Parts;
  }

  /** A control holds milliseconds at most, and no offset. Until it is edited, the pstruct keeps the rest. */
  partText(part: string): string {
    const text = `${this.self.shown[part] ?? ''}`;
    return part === 'time' ? text.replace(/^(\d\d:\d\d:\d\d(?:\.\d{1,3})?)\d*(?:[+-][\d:]+)?$/, '$1') : text;
  }

  override get text(): string {
    const { parts } = this.widget;
    const [date = '', time = ''] = ['date', 'time'].map((part) =>
      parts.includes(part) ? this.self.partText(part) : '',
    );
    const plain = `${date} ${time}`.trim();
    if (!plain || this.#asText) return plain;
    try {
      const timeStyle = /^\d\d:\d\d(:00)?$/.test(time) ? 'short' : 'medium';
      const format = new Intl.DateTimeFormat(this.form.locale, {
        timeZone: 'UTC',
        calendar: 'gregory',
        dateStyle: date ? 'long' : undefined,
        timeStyle: time ? timeStyle : undefined,
      });
      return format.format(new Date(`${date || '2000-01-01'}T${time || '00:00'}Z`));
    } catch {
      return plain;
    }
  }

  override ownAttributes(part = ''): Attributes {
    return { type: this.#asText?.includes(part) ? 'text' : part };
  }

  override prepare(): void {
    const { loads, typed } = this.field;
    const wrong = typed ? [] : this.widget.parts.filter((part) => !fitsControl(part, this.self.partText(part)));
    if (loads !== this.#loads || wrong.length) this.#asText = wrong.length ? wrong : undefined;
    this.#loads = loads;
  }
}
