import { currencySymbol } from '../../src/i18n/numbers.js';
import type { Shown } from '../../src/view/widget-view.js';
import { moneyInput, type MoneyView } from '../../templates/controls/money-input.js';
import TextInputWidgetView from '../text-input/view.js';
import type { MoneyInputWidget } from './widget.js';

export default class MoneyInputWidgetView extends TextInputWidgetView<MoneyInputWidget> implements Shown<MoneyView> {
  static override templates = { moneyInput };

  get sign(): string {
    const { currency } = this.widget.options;
    return currency ? currencySymbol(currency, this.form.locale) : '';
  }

  override get text(): string {
    const text = super.text;
    return text && this.field.viewOnly ? `${this.self.sign} ${text}`.trim() : text;
  }

  override get describedBy(): string | undefined {
    return this.self.sign ? `${super.describedBy ?? ''} ${this.field.id}-sign`.trim() : super.describedBy;
  }
}
