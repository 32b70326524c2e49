import type { PropertyValues } from 'lit';
import { delegate, VIEW } from '../../src/element/field/delegate.js';
import type { ControlElement } from '../../src/element/field/widget-element.js';
import TextInputElement from '../text-input/element.js';
import { currencyOf } from './currency.js';
import MoneyInputWidgetView from './view.js';
import type { MoneyInputWidget } from './widget.js';

export default class MoneyInputElement extends TextInputElement<MoneyInputWidget> {
  static {
    delegate(this, MoneyInputWidgetView, ['sign']);
  }

  declare readonly [VIEW]: MoneyInputWidgetView;
  /** The currency that it was last drawn with. */
  #currency: string | undefined;

  protected override read(control: ControlElement): void {
    const isEdit = control.value !== this.text;
    super.read(control);
    if (isEdit) this[VIEW].isTyping = this.#hasFocus;
  }

  /** A box keeps the focus while the person is in another window, perhaps in the middle of an amount. */
  override sync(): void {
    super.sync();
    if (!this.widget.options.tidy || !this[VIEW].isTyping || this.#hasFocus) return;
    this[VIEW].isTyping = false;
    this.requestUpdate();
  }

  /** A sign that was typed with the amount may agree with the new currency and not with the old, or the reverse. */
  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const before = this.#currency;
    this.#currency = currencyOf(this.field);
    if (before !== this.#currency && this.field.typed) queueMicrotask(() => this.#readAgain());
  }

  #readAgain(): void {
    const { typed, problem } = this.field;
    if (typeof typed?.shown !== 'string' || typed.locale !== this.form.locale) return;
    const parsed = this.parse(typed.shown);
    if (typeof parsed !== 'string') {
      if (`${parsed}` !== `${problem}`) this.enter(typed.shown, typed.shown, parsed);
    } else if (problem) this.enter(parsed, typed.shown);
  }

  get #hasFocus(): boolean {
    return this.contains((this.getRootNode() as Document).activeElement);
  }
}
