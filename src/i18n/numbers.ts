import { isCurrencySign } from './currency.js';
import { cached, knownLocale, plainText } from './locale.js';
import { message, type Message } from './message.js';

export { currencySymbol } from './currency.js';

export interface ReadNumberOptions {
  /** Refuses a fraction. */
  integer?: boolean;
  /** Allows a currency sign or code, `(12)` for a debit, and `12,-` for a round amount. */
  money?: boolean;
  /** The ISO 4217 code that a sign must agree with. */
  currency?: string;
}

/** The most text that may stand around the digits, which keeps the patterns for it cheap. */
const LONGEST_AFFIXES = 80;
const LONGEST_GROUPED = 1000;

const symbolsOf = /* @__PURE__ */ cached((tag) => {
  const locale = knownLocale(tag);
  const latin = { numberingSystem: 'latn' };
  const sample = (options: Intl.NumberFormatOptions, value: number): string =>
    new Intl.NumberFormat(locale, options).format(value);
  // Chinese numerals are no digits to Unicode, so they could not be read back.
  const format = new Intl.NumberFormat(locale, /\p{Nd}/u.test(sample({}, 1)) ? {} : latin);
  return {
    format,
    digits: [...'0123456789'].map((digit) => format.format(+digit)),
    minus: format.format(-1).split(/\p{Nd}/u)[0]!,
    decimal: /\P{Nd}/u.exec(format.format(1.5))![0],
    // What `.` and `,` mean, also where the locale's own digits come with other marks. Austria groups money by dots.
    point: sample(latin, 1.5)[1],
    groups: [sample(latin, 1e5), sample({ ...latin, style: 'currency', currency: 'USD' }, 1e5)].map(
      (text) => /\d(\D)\d/.exec(text)?.[1],
    ),
  };
});

/** Whether digits are grouped by one mark, in threes or in the Indian way. */
function isGrouped(text: string): boolean {
  const [first, ...rest] = text.split(/[.,' ٬]/.exec(text)?.[0] ?? ',');
  return (
    /^\d{3}$/.test(rest.pop() ?? '') &&
    [2, 3].some(
      (size) =>
        /^[1-9]\d*$/.test(first!) &&
        first!.length <= size &&
        rest.every((group) => group.length === size && !/\D/.test(group)),
    )
  );
}

/** Reads a number as people write it. Gives canonical text with the very digits typed (`-1234.50`), or why not. */
export function readNumber(text: string, locale: string, options: ReadNumberOptions = {}): string | Message {
  const { integer, money, currency } = options;
  const refusal = message('"${val}" is not a number', { val: text });
  let plain = plainText(text);
  if (money) plain = plain.replace(/^\((.*)\)$/, '-$1').replace(/(\d[.,])--?(?!\d)/, '$1');

  // A mark before the first digit is the number's, unless it ends an abbreviation, as in `Rs.500`.
  const span = /(?:(?<![\p{L}\p{M}/])[.,٫])?\d(?:.*\d)?[.,٫]?/su.exec(plain);
  if (!span || plain.length - span[0].length > LONGEST_AFFIXES) return refusal;
  const before = plain.slice(0, span.index);
  const after = plain.slice(span.index + span[0].length).trim();
  const [, outer, prefix, inner] = /^([-+]?)(.*?)([-+]?) *$/s.exec(before)!;
  const sign = prefix!.trim() || after;
  if ((outer && inner) || (after && prefix!.trim()) || /^[-+ ]*[A-Z]+\.$/.test(before)) return refusal;

  const [, body, exponent = ''] = /^([\d.,' ٫٬]+)(e[-+]?\d+)?$/i.exec(span[0]) ?? [];
  if (!body) return refusal;
  let [, whole = body, mark, fraction = ''] = /^(.*)([.,٫])(\d*)$/.exec(body) ?? [];
  // `1.234e3` is what programs write in every locale.
  if (mark && !(exponent && mark === '.') && isGrouped(body)) {
    const { point, groups } = symbolsOf(locale);
    const isLone = !whole.includes(mark);
    if (isLone && mark !== point && !groups.includes(mark) && !integer) {
      return message('"${val}" could mean ${first} or ${second}', {
        val: text,
        first: writeNumber(whole + fraction, locale),
        second: writeNumber(`${whole}.${fraction}`, locale),
      });
    }
    if (!isLone || mark !== point) [whole, mark, fraction] = [body, undefined, ''];
  }
  if (/\D/.test(whole) && (!isGrouped(whole) || (mark && whole.includes(mark)))) return refusal;

  if (sign && !(money && isCurrencySign(sign, locale, currency))) {
    return money && currency && isCurrencySign(sign, locale)
      ? message('The amount must be in ${currency}, not ${sign}', { currency, sign })
      : refusal;
  }
  if (integer && fraction) return message('"${val}" is not a whole number', { val: text });
  const minus = (outer || inner) === '-' ? '-' : '';
  return minus + (whole.replace(/\D/g, '').replace(/^0+/, '') || '0') + (fraction && `.${fraction}`) + exponent;
}

/** Shows canonical text in the locale's form, which `readNumber` reads back exactly. Other text is left alone. */
export function writeNumber(canonical: string, locale: string, options: { grouping?: boolean } = {}): string {
  // The first use of `Intl` takes a page some 25 ms, and English writes such a number as it is.
  if (!options.grouping && /^en(-(US|GB))?$/.test(locale)) return canonical;
  const [, sign, whole, fraction, exponent = ''] = /^(-?)(0|[1-9]\d*)(?:\.(\d+))?(e[-+]?\d+)?$/i.exec(canonical) ?? [];
  if (!whole) return canonical;
  const { format, digits, minus, decimal } = symbolsOf(locale);
  const local = (text: string): string => text.replace(/\d/g, (digit) => digits[+digit]!);
  const write = (start: string): string =>
    (sign && minus) + start + (fraction ? decimal + local(fraction) : '') + local(exponent);
  if (options.grouping && whole.length <= LONGEST_GROUPED) {
    const grouped = write(format.format(BigInt(whole)));
    if (readNumber(grouped, locale) === canonical) return grouped;
  }
  return write(local(whole));
}
