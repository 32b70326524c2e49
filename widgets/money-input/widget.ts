import type { Field } from '../../src/form/tree/field.js';
import { isDeferred } from '../../src/schema/binding/deferred.js';
import { isRecord } from '../../src/schema/values/data.js';
import { type TextInputOptions, TextInputWidget } from '../text-input/widget.js';
import { CURRENCY_CODE } from './currency.js';

export interface MoneyInputOptions extends TextInputOptions {
  /**
   * An ISO 4217 code such as `'EUR'`, or the field that holds one, as in `{ field: 'currency' }`. Its sign is shown, and
   * another currency's is refused.
   */
  currency?: string | { readonly field: string };
  /**
   * Writes a readable amount in full once its box is left: `1234.5` becomes `1,234.50`, in the page's language. That is
   * the amount that is saved, rounded as the field's type rounds it. Text that cannot be read stays as it was typed.
   */
  tidy?: boolean;
}

/** A text box for an amount, which reads and shows it in the page's language. */
export class MoneyInputWidget extends TextInputWidget<MoneyInputOptions> {
  static override readonly optionNames: readonly string[] = ['currency', 'tidy'];
  override readonly tag: string = 'sf-money-input';
  override readonly template: string = 'moneyInput';

  constructor(options: MoneyInputOptions = {}) {
    super(options);
    const { currency } = options;
    if (typeof currency === 'string' && !CURRENCY_CODE.test(currency)) {
      throw new TypeError(`The currency "${currency}" is no ISO 4217 code, such as "EUR".`);
    }
    if (isRecord(currency) && !isDeferred(currency) && typeof currency.field !== 'string') {
      throw new TypeError("A currency is a code such as 'EUR', or names a field: { field: 'currency' }.");
    }
  }

  /** Deform's page posts thousands with commas. Any other comma stays, and is an error. */
  override deserialize(field: Field, pstruct: unknown): unknown {
    const text = super.deserialize(field, pstruct);
    return typeof text === 'string' && /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(text)
      ? text.replaceAll(',', '')
      : text;
  }
}

export default MoneyInputWidget;
