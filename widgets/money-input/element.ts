import { currencySymbol } from '../../src/i18n/numbers.js';
import { moneyInput, type MoneyView } from '../../templates/controls/money-input.js';
import TextInputElement from '../text-input/element.js';
import type { MoneyInputWidget } from './widget.js';

export default class MoneyInputElement extends TextInputElement<MoneyInputWidget> implements MoneyView {
  static override templates = { moneyInput };

  get sign(): string {
    const { currency } = this.widget.options;
    return currency ? currencySymbol(currency, this.form.locale) : '';
  }

  override get text(): string {
    const text = super.text;
    return text && this.field.viewOnly ? `${this.sign} ${text}`.trim() : text;
  }

  override get describedBy(): string | undefined {
    return this.sign ? `${super.describedBy ?? ''} ${this.field.id}-sign`.trim() : super.describedBy;
  }
}
