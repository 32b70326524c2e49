import { delegate, VIEW } from '../../src/element/field/delegate.js';
import type { ControlElement } from '../../src/element/field/widget-element.js';
import TextInputElement from '../text-input/element.js';
import MoneyInputWidgetView from './view.js';
import type { MoneyInputWidget } from './widget.js';

export default class MoneyInputElement extends TextInputElement<MoneyInputWidget> {
  static {
    delegate(this, MoneyInputWidgetView, ['sign']);
  }

  declare readonly [VIEW]: MoneyInputWidgetView;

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

  get #hasFocus(): boolean {
    return this.contains((this.getRootNode() as Document).activeElement);
  }
}
