import type { Field } from '../../src/form/tree/field.js';
import { message, type MessageLike } from '../../src/i18n/message.js';
import { StringType } from '../../src/schema/types/string.js';
import { type Column, columnOf, isNumeric, pointOf } from '../text-area-csv/cells.js';
import { outsideQuotes, separatorsIn, splitRows } from '../text-area-csv/split.js';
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
  // With the space, a first cell is never taken for a `sep=` line.
  if (!isList(field)) return read(` ${text}`);

  // Nothing says how many items a list has, so the surest separator that it shows is the one.
  const [separator = ','] = separatorsIn(outsideQuotes(text));
  const cells = splitRows(text, separator)[0]?.cells ?? [];
  const isNumbers = isNumeric(columnsOf(field, 1)[0]!);
  if (isNumbers && separator === ',' && /\d,\d/.test(text)) {
    // The commas between digits may be part of the numbers.
    const wholes = text.split(/, +/);
    const whole = read(`sep=;\n${wholes.join(';')}`, wholes.length);
    const isPoint = pointOf(locale) === ',';
    if (!whole.faults.length && isPoint && wholes.length === 1) return whole;
    if (isPoint ? !whole.faults.length : wholes.some((number) => /^\D*\d{1,3}(,\d{3})+(?![\d,])/.test(number))) {
      const first = wholes.map((number) => (isPoint ? number : number.replaceAll(',', ''))).join('; ');
      return {
        cells: [],
        faults: [message('"${val}" could mean ${first} or ${second}', { val: text, first, second: cells.join('; ') })],
      };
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
