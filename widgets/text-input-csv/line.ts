import type { Field } from '../../src/form/field.js';
import { message, type MessageLike } from '../../src/i18n/message.js';
import { StringType } from '../../src/schema/types/string.js';
import { type Column, columnOf, isNumeric, pointOf } from '../text-area-csv/cells.js';
import { SEPARATORS, splitRows } from '../text-area-csv/split.js';
import { readTable, writeTable } from '../text-area-csv/table.js';

const isList = ({ node }: Field): boolean => !!node.typ.repeats || !node.children.length;

/** The members of a tuple or mapping, or a number of a list's items. */
function columnsOf(field: Field, length: number): Column[] {
  if (!isList(field)) return field.children.map(columnOf);
  const [item] = field.children;
  const column = item ? columnOf(item) : { names: [], typ: new StringType(), required: true };
  return Array.from({ length }, () => ({ ...column, title: '' }));
}

/** The canonical cells of a line, or why it cannot be read. */
export function readLine(field: Field, text: string): { cells: string[]; faults: MessageLike[] } {
  const { locale } = field.form;
  const read = (given: string, length = 0): ReturnType<typeof readLine> => {
    const { rows, faults } = readTable(given, columnsOf(field, length), locale, false);
    return { cells: rows[0]?.cells ?? [], faults: faults.map(({ msg }) => msg) };
  };
  if (!isList(field)) return read(text);

  // Nothing says how many items a list has, so the surest separator that it shows is the one.
  const split = (mark: string): string[] => splitRows(text, mark)[0]?.cells ?? [];
  const separator = SEPARATORS.find((mark) => split(mark).length > 1) ?? ',';
  const cells = split(separator);
  const isNumbers = isNumeric(columnsOf(field, 1)[0]!);
  if (isNumbers && separator === ',' && /\d,\d/.test(text)) {
    const whole = read(`sep=;\n${text}`, 1);
    // Where the comma is the decimal mark, `1,5` is one number. Elsewhere `1,234` may be one or two.
    if (!whole.faults.length && pointOf(locale) === ',') return whole;
    if (!whole.faults.length && /\d,\d{3}/.test(text)) {
      const values = { val: text, first: whole.cells[0], second: cells.join('; ') };
      return { cells: [], faults: [message('"${val}" could mean ${first} or ${second}', values)] };
    }
  }
  return read(`sep=${separator}\n${text}`, cells.findLastIndex(Boolean) + 1 || 1);
}

export function writeLine(field: Field, cells: string[]): string {
  const { locale } = field.form;
  const columns = columnsOf(field, cells.length);
  if (!isList(field)) return writeTable([cells], columns, locale, false);
  const items = cells.map((cell) => writeTable([[cell]], columns.slice(0, 1), locale, false));
  return items.join(pointOf(locale) === ',' ? '; ' : ', ');
}
