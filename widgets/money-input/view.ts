import { currencySymbol, writeNumber } from '../../src/i18n/numbers.js';
import { attempt } from '../../src/schema/read/invalid.js';
import type { Shown } from '../../src/view/widget-view.js';
import { moneyInput, type MoneyView } from '../../templates/controls/money-input.js';
import TextInputWidgetView from '../text-input/view.js';
import { currencyOf } from './currency.js';
import type { MoneyInputWidget } from './widget.js';

export default class MoneyInputWidgetView extends TextInputWidgetView<MoneyInputWidget> implements Shown<MoneyView> {
  static override templates = { moneyInput };

  /** A person is at work in the box, so its text is left as they type it. */
  isTyping = false;

  get sign(): string {
    const currency = currencyOf(this.field);
    return currency ? currencySymbol(currency, this.form.locale) : '';
  }

  override get text(): string {
    const text = this.#tidied() ?? super.text;
    return text && this.field.viewOnly ? `${this.self.sign} ${text}`.trim() : text;
  }

  /** Only the box is rewritten. The field holds what it did, so tidying is no edit. */
  #tidied(): string | undefined {
    const { tidy, mask } = this.widget.options;
    const { node, problem, pstruct } = this.field;
    if (!tidy || mask || problem || this.isTyping || !this.self.notation) return undefined;
    const amount = attempt(() => node.typ.serialize(node, node.typ.deserialize(node, pstruct)));
    return typeof amount === 'string' ? writeNumber(amount, this.form.locale, { grouping: true }) : undefined;
  }

  override get describedBy(): string | undefined {
    return this.self.sign && !this.field.viewOnly
      ? `${super.describedBy ?? ''} ${this.field.id}-sign`.trim()
      : super.describedBy;
  }
}
