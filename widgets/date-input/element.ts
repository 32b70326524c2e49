import { WidgetElement } from '../../src/element/field/widget-element.js';
import type { Attributes } from '../../src/form/widget/attributes.js';
import { isSame } from '../../src/schema/values/same.js';
import { type Message, message } from '../../src/i18n/message.js';
import { dateInput, labelledPart, partInput, type PartsView } from '../../templates/controls/date-input.js';
import type { DateInputWidget } from './widget.js';

export type Parts = Readonly<Record<string, string>>;

let probe: HTMLInputElement | undefined;

/** A native control shows nothing for a value that it does not understand. */
function fits(type: string, value: string): boolean {
  if (!value || (type === 'date' && /^[1-9]\d{3}-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])$/.test(value))) return true;
  probe ??= document.createElement('input');
  return !!Object.assign(probe, { value: '', type }, { value }).value;
}

/** Native date and time controls, one for each part of the pstruct. */
export default class DateInputElement<W extends DateInputWidget = DateInputWidget>
  extends WidgetElement<W>
  implements PartsView
{
  static override templates: typeof WidgetElement.templates = { dateInput, partInput, labelledPart };

  /** The parts that are shown in text boxes, because a wrong value was loaded into them. */
  #asText: readonly string[] | undefined;
  #loads = 0;

  /** The parts as the controls show them. */
  protected get shown(): Parts {
    return (this.field.typed?.shown ?? this.field.pstruct ?? {}) as Parts;
  }

  /** A control holds milliseconds at most, and no offset. Until it is edited, the pstruct keeps the rest. */
  partText(part: string): string {
    const text = `${this.shown[part] ?? ''}`;
    return part === 'time' ? text.replace(/^(\d\d:\d\d:\d\d(?:\.\d{1,3})?)\d*(?:[+-][\d:]+)?$/, '$1') : text;
  }

  override get text(): string {
    const { parts } = this.widget;
    const [date, time] = ['date', 'time'].map((part) => (parts.includes(part) ? this.partText(part) : ''));
    const plain = `${date} ${time}`.trim();
    if (!plain || this.#asText) return plain;
    try {
      const timeStyle = time ? (/^\d\d:\d\d(:00)?$/.test(time) ? 'short' : 'medium') : undefined;
      const format = new Intl.DateTimeFormat(this.form.locale, {
        timeZone: 'UTC',
        dateStyle: date ? 'long' : undefined,
        timeStyle,
      });
      return format.format(new Date(`${date || '2000-01-01'}T${time || '00:00'}Z`));
    } catch {
      return plain;
    }
  }

  protected override ownAttributes(part = ''): Attributes {
    return { type: this.#asText?.includes(part) ? 'text' : part };
  }

  protected override willUpdate(): void {
    const { loads, typed } = this.field;
    const wrong = typed ? [] : this.widget.parts.filter((part) => !fits(part, this.partText(part)));
    if (loads !== this.#loads || wrong.length) this.#asText = wrong.length ? wrong : undefined;
    // A half-filled control has the value '' already, so drawing would leave it as it is.
    if (loads !== this.#loads && this.hasUpdated) for (const control of this.controls) control.value = '';
    this.#loads = loads;
  }

  /** The pstruct for what the controls show, or why there is none. */
  protected toPstruct(shown: Parts): Parts | Message {
    return shown;
  }

  protected override read(): void {
    const { controls, field } = this;
    const shown = Object.fromEntries(controls.map(({ dataset, value }) => [dataset.sfControl!, value]));
    const half = controls.find(({ validity }) => validity.badInput)?.dataset.sfControl;
    const before = Object.fromEntries(Object.keys(shown).map((part) => [part, this.partText(part)]));
    const result = half
      ? half === 'time'
        ? message('Incomplete time')
        : message('Incomplete date')
      : this.toPstruct(shown);
    const problem = 'format' in result ? (result as Message) : undefined;
    if (isSame(shown, before) && `${problem}` === `${field.problem}`) return;
    this.enter(problem ? shown : result, shown, problem);
  }

  override sync(): void {
    // Only a control that looks empty can be half filled.
    const mayBeHalf = this.hasUpdated && this.editable && this.widget.parts.some((part) => !this.shown[part]);
    if (mayBeHalf && this.field.shown && !this.isUpdatePending) this.read();
  }
}
