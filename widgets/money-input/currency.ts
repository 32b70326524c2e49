import type { Field } from '../../src/form/tree/field.js';

export const CURRENCY_CODE = /^[A-Z]{3}$/;

/** The ISO 4217 code of a field's amounts. Where it is that of another field, this one is drawn again when it changes. */
export function currencyOf(field: Field, widget = field.widget): string | undefined {
  const { currency } = widget.options as { currency?: string | { field: string } };
  if (typeof currency !== 'object' || !currency) return currency;
  const { values } = field;
  const inner = (group: unknown, step: string): unknown => (group as typeof values | undefined)?.[step];
  // A name that holds dots goes before a path of the same spelling.
  const given = values[currency.field] ?? currency.field.split('.').reduce(inner, values);
  const code = typeof given === 'string' ? given.toUpperCase() : '';
  return CURRENCY_CODE.test(code) ? code : undefined;
}
