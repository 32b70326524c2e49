import type { Field } from '../../src/form/tree/field.js';
import * as dates from '../../src/i18n/dates.js';
import { plainText } from '../../src/i18n/locale.js';
import { type Message, message } from '../../src/i18n/message.js';
import { readNumber, writeNumber } from '../../src/i18n/numbers.js';
import type { SchemaType } from '../../src/schema/types/type.js';
import { type BooleanOptions, BooleanType } from '../../src/schema/types/boolean.js';
import { currencyOf } from '../money-input/currency.js';
import { dateKindOf, notationOf, readTyped, writeTyped } from '../text-input/notation.js';
import { orderFault } from './date-order.js';

export interface Column {
  title: string;
  /** What a header may call it. */
  names: readonly string[];
  typ: SchemaType;
  required: boolean;
  currency?: string;
}

export function columnOf(column: Field): Column {
  const { node, form } = column;
  const title = form.translate(node.title);
  const currency = currencyOf(column);
  return { title, names: [node.name, node.title, title], typ: node.typ, required: node.required, currency };
}

/** What is known about how the numbers of a table are written. */
export interface Style {
  locale: string;
  separator: string;
  /** The decimal mark that its numbers show. */
  point?: string;
  /** One of its dates can only be in the language's order. */
  isOrderConfirmed?: boolean;
}

// What spreadsheets and people write in the languages of the catalogues. `Intl` has no words for these.
const TRUE_WORDS =
  'true yes wahr ja vrai oui verdadero sí si sì verdadeiro sim vero waar prawda tak истина да はい 是 نعم';
const FALSE_WORDS = 'false no falsch nein faux non falso não nao onwaar nee fałsz nie ложь нет いいえ 否 لا';

function readBoolean(typ: SchemaType, text: string): string {
  const { trueChoices = [], falseChoices = [], trueVal = 'true', falseVal = 'false' } = typ.options as BooleanOptions;
  const word = plainText(text).normalize().toLowerCase();
  if ([...trueChoices, ...falseChoices, trueVal, falseVal].some((own) => own.toLowerCase() === word)) {
    return word === trueVal || word === falseVal ? word : text;
  }
  if (TRUE_WORDS.split(' ').includes(word)) return trueVal;
  return FALSE_WORDS.split(' ').includes(word) ? falseVal : text;
}

export const isNumeric = ({ typ }: Column): boolean => !!notationOf(typ) && !dateKindOf(typ.notation);

export const hasDate = ({ typ }: Column): boolean => !!notationOf(typ)?.startsWith('date');

export const pointOf = (locale: string): string => (writeNumber('1.5', locale).includes(',') ? ',' : '.');

/** A number whose one mark may group thousands or start the fraction. */
const OPEN_NUMBER = /^(\D*[1-9]\d{0,2})([.,])(\d{3}\D*)$/;

/** The decimal mark, if the numbers that can be read in only one way agree on it. */
export function decimalMarkOf(numbers: Iterable<string>): string | undefined {
  const marks = new Set<string>();
  for (const number of numbers) {
    const text = plainText(number);
    const [, mark] = /\d([.,])\d+[^\d.,]*$/.exec(text.slice(-100)) ?? [];
    if (!mark || OPEN_NUMBER.test(text)) continue;
    const otherMark = mark === '.' ? ',' : '.';
    // A mark that comes twice groups thousands.
    marks.add(text.indexOf(mark) === text.lastIndexOf(mark) ? mark : otherMark);
  }
  return marks.size === 1 ? [...marks][0] : undefined;
}

function readNumberCell(
  { typ, currency }: Column,
  text: string,
  { locale, separator, point }: Style,
): string | Message {
  const [, whole, mark, rest] = OPEN_NUMBER.exec(plainText(text)) ?? [];
  const read = (number: string): string | Message => readTyped(typ, number, { locale, currency });
  if (mark) {
    // The Arabic decimal separator is one in every locale.
    const [grouped, fraction] = [read(whole! + rest!), read(`${whole}٫${rest}`)];
    if (typeof grouped !== 'string') return read(text);
    if (point && mark !== point) return grouped;
    if (point)
      return typeof fraction === 'string' ? fraction : message('"${val}" is not a whole number', { val: text });
    // Files with commas are written with points, and most with semicolons with decimal commas.
    const isForeign = mark !== pointOf(locale) && separator === (mark === '.' ? ',' : ';');
    if (!isForeign || typeof fraction !== 'string') return read(text);
    const [first, second] = [grouped, `${fraction}0`].map((number) => writeNumber(number, locale));
    return message('"${val}" could mean ${first} or ${second}', { val: text, first, second });
  }
  // A spreadsheet shows whole numbers with as many places as their column has.
  const number = typ.notation === 'integer' && readNumber(text, locale);
  return typeof number === 'string' && /^-?\d+\.0+$/.test(number) ? number.replace(/\..*/, '') : read(text);
}

/** The cstruct for a cell, or why there is none. Text is never changed. */
export function readCell(column: Column, text: string, style: Style): string | Message {
  const { typ } = column;
  if (text.includes('\ufffd')) return message('"${val}" has characters that could not be read', { val: text });
  if (typ instanceof BooleanType) return readBoolean(typ, text.trim());
  if (!typ.notation) return text;
  if (!text.trim()) return '';
  if (isNumeric(column)) return readNumberCell(column, text, style);
  const fault = hasDate(column) && orderFault(text, style.locale, style.isOrderConfirmed);
  if (fault) return fault;
  const bare = typ.notation === 'date' ? text.replace(/[ T](0?0:00(:00(\.0+)?)?|12:00(:00)?\sAM)$/i, '') : text;
  return readTyped(typ, bare, { locale: style.locale, dates });
}

export function writeCell({ typ }: Column, text: string, locale: string): string {
  return writeTyped(typ, text, { locale, dates });
}
