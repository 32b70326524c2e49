import { type Message, message } from '../../src/i18n/message.js';
import { readNumber, writeNumber } from '../../src/i18n/numbers.js';
import type { Notation, SchemaType } from '../../src/schema/types/type.js';
import { isTemporal } from '../../src/schema/node/is-temporal.js';

/** The readers of dates are large, so whoever needs them loads them. */
export type Dates = typeof import('../../src/i18n/dates.js');

export interface Writing {
  locale: string;
  dates?: Dates;
  currency?: string;
}

const DATE_KINDS = { date: 'Date', time: 'Time', dateTime: 'DateTime' } as const;

export const dateKindOf = (notation?: Notation): 'Date' | 'Time' | 'DateTime' | undefined =>
  notation && DATE_KINDS[notation as keyof typeof DATE_KINDS];

/** How people write a type's values. A `format` is the same in every language. */
export function notationOf({ notation, options }: SchemaType): Notation | undefined {
  return (options as { format?: string }).format ? undefined : notation;
}

/** A spreadsheet puts tabs and line ends between the cells that it copies. */
const SEVERAL_CELLS = /[-\d] *[\t\r\n]\s*[-+]?\d/;

export const severalCells = (): Message => message('Enter one number, not several cells');

/** The cstruct for what a person wrote, or why there is none. */
export function readTyped(typ: SchemaType, text: string, { locale, dates, currency }: Writing): string | Message {
  const notation = notationOf(typ);
  const kind = dateKindOf(notation);
  if (!text.trim()) return text;
  if (!notation) return isTemporal(typ) ? typ.isoToCstruct(typ.cstructToISO(text.trim())) : text;
  if (!/[^\s\p{DI}]/u.test(text)) return '';
  if (kind) return dates?.[`read${kind}`](text, locale) ?? text;
  if (SEVERAL_CELLS.test(text)) return severalCells();
  const money = notation === 'money' || !!currency;
  return readNumber(text, locale, { integer: notation === 'integer', money, currency });
}

/** A cstruct as `readTyped` reads it back. */
export function writeTyped(typ: SchemaType, text: string, { locale, dates }: Writing, grouping = false): string {
  const notation = notationOf(typ);
  const kind = dateKindOf(notation);
  if (!notation || !text) return text;
  return kind ? (dates?.[`write${kind}`](text, locale) ?? text) : writeNumber(text, locale, { grouping });
}
