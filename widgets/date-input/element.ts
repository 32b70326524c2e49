import { delegate } from '../../src/element/field/delegate.js';
import { WidgetElement } from '../../src/element/field/widget-element.js';
import { type Message, message } from '../../src/i18n/message.js';
import { isSame } from '../../src/schema/values/same.js';
import DateInputWidgetView, { type Parts } from './view.js';
import type { DateInputWidget } from './widget.js';
import { yearFault } from './year.js';

function incomplete(part: string): Message {
  return part === 'time' ? message('Incomplete time') : message('Incomplete date');
}

/** Native date and time controls, one for each part of the pstruct. */
export default class DateInputElement<W extends DateInputWidget = DateInputWidget> extends WidgetElement<W> {
  static {
    delegate(this, DateInputWidgetView, ['shown', 'partText']);
  }

  declare protected readonly shown: DateInputWidgetView['shown'];
  declare partText: DateInputWidgetView['partText'];
  #loads = 0;

  protected override willUpdate(): void {
    super.willUpdate();
    const { loads } = this.field;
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
    const result = half ? incomplete(half) : (yearFault(field, shown.date ?? '') ?? this.toPstruct(shown));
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
