import { cached, knownLocale, plainText } from './locale.js';

function display(currency: string, locale: string, currencyDisplay?: 'narrowSymbol' | 'name'): string {
  try {
    return new Intl.NumberFormat(knownLocale(locale), { style: 'currency', currency, currencyDisplay })
      .formatToParts(2)
      .find((part) => part.type === 'currency')!.value;
  } catch {
    return currency;
  }
}

const signKey = (sign: string): string => plainText(sign).replace(/[. ]/g, '').toUpperCase();

const signsOf = /* @__PURE__ */ cached((locale) =>
  cached((code) => {
    const narrow = display(code, locale, 'narrowSymbol');
    const country = code.slice(0, 2);
    const signs = [code, display(code, locale), display(code, 'en'), display(code, locale, 'name')];
    return [narrow, ...signs, country + narrow, narrow + country].map(signKey);
  }),
);

/** The sign of a currency (an ISO 4217 code) in a locale, or the code where it has none. */
export function currencySymbol(currency: string, locale: string): string {
  return display(currency, locale);
}

/** Whether a sign, code or name stands for `currency`, or for any currency if none is given. */
export function isCurrencySign(sign: string, locale: string, currency?: string): boolean {
  const key = signKey(sign);
  const signs = signsOf(locale);
  if (currency) return signs(currency.toUpperCase()).includes(key);
  // A lone letter counts only where it is at home: `5k` is not five kyat in English.
  const from = /^[A-Z]$/.test(key) ? 1 : 0;
  // The common ones go first, which mostly spares making formatters for all the rest.
  return ['USD', 'EUR', 'GBP', 'JPY', ...Intl.supportedValuesOf('currency')].some((code) =>
    signs(code).includes(key, from),
  );
}
