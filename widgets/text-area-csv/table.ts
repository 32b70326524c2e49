// Reads a table as a person pasted it or a spreadsheet saved it.
import { message, type MessageLike } from '../../src/i18n/message.js';
import { limits, overLimit } from '../../src/schema/read/limits.js';
import { type Column, decimalMarkOf, hasDate, isNumeric, pointOf, readCell, type Style, writeCell } from './cells.js';
import { type CsvRow, writeCsv } from './csv.js';
import { confirmsOrder, firstOpenDate } from './date-order.js';
import { extraColumns, headerFaults, type Order, orderOf } from './header.js';
import { outsideQuotes, separatorsIn, splitRows, statedSeparator, tidyText } from './split.js';
import { inColumn, unclosedQuote, wrongWidth } from './widget.js';

export interface Fault {
  line: number;
  msg: MessageLike;
}

export interface Table {
  /** Canonical cells, in the order of the columns. */
  rows: CsvRow[];
  /** The lines that were taken as a title or a header. */
  skipped: number[];
  /** The names of columns that the schema has no place for. */
  ignored?: string[];
  /** The first date whose day and month only the language told apart. */
  openDate?: string;
  faults: Fault[];
}

/** How many rows are tried with each separator, and searched for a header. */
const SAMPLE = 30;

interface Layout {
  order: Order;
  width: number;
  header?: CsvRow;
}

const plainLayout = ({ length }: readonly Column[], lead = 0): Layout => ({
  order: Array.from({ length }, (_, pos) => lead + pos),
  width: lead + length,
});

const filledWidth = ({ cells }: CsvRow): number => cells.findLastIndex(Boolean) + 1;

const strayCell = ({ cells }: CsvRow, { order, header }: Layout): string | undefined =>
  cells.find((cell, at) => cell && !order.includes(at) && !header?.cells[at]);

/** Whether a row has a cell for each column that needs one, and nothing outside them. */
function fits(row: CsvRow, layout: Layout, columns: readonly Column[]): boolean {
  const { cells, broken } = row;
  const mayLack = (pos: number): boolean => cells.length > 1 && !columns[pos]!.required;
  return (
    !broken &&
    // A row that has lost a separator would otherwise move its cells into the columns before.
    (cells.length >= layout.width || layout.order.includes(layout.width - 1)) &&
    layout.order.every((at, pos) => at < cells.length || mayLack(pos)) &&
    !strayCell(row, layout)
  );
}

function readRow(row: CsvRow, layout: Layout, columns: readonly Column[], style: Style): CsvRow | Fault[] {
  const { line, cells, broken } = row;
  if (broken) return [{ line, msg: unclosedQuote() }];
  if (!fits(row, layout, columns)) {
    const found = cells.length < layout.width ? cells.length : filledWidth(row);
    const stray = strayCell(row, layout);
    const isInside = stray && cells.length >= layout.width && found <= layout.width;
    return [
      { line, msg: isInside ? message('"${val}" is in no column', { val: stray }) : wrongWidth(layout.width, found) },
    ];
  }
  const read = columns.map((column, pos) => readCell(column, cells[layout.order[pos]!] ?? '', style));
  if (read.every((cell) => typeof cell === 'string')) return { line, cells: read };
  const titleOf = (pos: number): string => (columns.length > 1 ? columns[pos]!.title || `${pos + 1}` : '');
  return read.flatMap((cell, pos) => (typeof cell === 'string' ? [] : { line, msg: inColumn(titleOf(pos), cell) }));
}

function layoutOf(rows: readonly CsvRow[], columns: readonly Column[]): Layout {
  // In a list of single words, one further down that equals the column's name is a word like the others.
  for (const header of rows.slice(0, columns.length > 1 ? SAMPLE : 3)) {
    const order = !header.broken && orderOf(header, columns);
    if (order) return { order, header, width: filledWidth(header) };
  }
  // A sheet's table need not start in its first column.
  const lead = rows.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), Infinity);
  const isShifted = columns[0]!.required && rows.some((row) => filledWidth(row) > columns.length);
  return plainLayout(columns, isShifted ? lead : 0);
}

function readRows(rows: readonly CsvRow[], columns: readonly Column[], given: Style, hasHeader: boolean): Table {
  const layout = hasHeader ? layoutOf(rows, columns) : plainLayout(columns);
  const { header, order } = layout;
  const start = header ? rows.indexOf(header) + 1 : 0;
  const body = rows.slice(start);
  const cellsUnder = (test: (column: Column) => boolean): string[] => {
    const places = order.filter((_, pos) => test(columns[pos]!));
    return body.flatMap(({ cells }) => places.map((at) => cells[at] ?? ''));
  };
  const dates = cellsUnder(hasDate);
  const style = {
    ...given,
    point: decimalMarkOf(cellsUnder(isNumeric)),
    isOrderConfirmed: confirmsOrder(dates, given.locale),
  };
  const table: Table = { rows: [], skipped: rows.slice(0, start).map(({ line }) => line), faults: [] };
  const openDate = firstOpenDate(dates, given.locale);
  if (openDate) table.openDate = openDate;
  if (header) {
    // What could be a row is never dropped as a title.
    for (const row of rows.slice(0, start - 1)) {
      const { line } = row;
      const isTitle =
        row.cells.filter(Boolean).length === 1 && (columns.length > 1 || rows[start - 2]!.line + 1 < header.line);
      const isRow = (as: Layout): boolean => 'cells' in readRow(row, as, columns, style);
      if (!isTitle && [layout, plainLayout(columns)].some(isRow))
        table.faults.push({ line, msg: message('This row stands above the header') });
    }
    const extra = extraColumns(header, order, body);
    if (extra.length) table.ignored = extra.map((at) => header.cells[at]!);
    const faults = headerFaults(header, order, extra, columns).map((msg) => ({ line: header.line, msg }));
    if (faults.length) return { ...table, faults: [...table.faults, ...faults] };
  }
  for (const row of body) {
    const read = readRow(row, layout, columns, style);
    if ('cells' in read) table.rows.push(read);
    else if (header && `${row.cells}` === `${header.cells}`) table.skipped.push(row.line);
    else table.faults.push(...read);
  }
  return table;
}

/** How well a separator suits the first rows: by a header, by rows of the right width, and by cells that can be read. */
function merit(rows: readonly CsvRow[], columns: readonly Column[], style: Style, hasHeader: boolean): number {
  const layout = hasHeader ? layoutOf(rows, columns) : plainLayout(columns);
  const share = (test: (row: CsvRow) => boolean): number => rows.filter(test).length / (rows.length || 1);
  return (
    (layout.header ? 8 : 0) +
    share((row) => fits(row, layout, columns)) * 2 +
    share((row) => 'cells' in readRow(row, layout, columns, style)) * 2 +
    share(({ cells }) => cells.length >= layout.width) +
    share(({ cells }) => cells.length > 1) / 2
  );
}

/** The separators that suit a text best. There are several only if nothing tells them apart. */
function separatorsOf(text: string, columns: readonly Column[], locale: string, hasHeader: boolean): string[] {
  const unquoted = outsideQuotes(text);
  const tried = separatorsIn(unquoted)
    .map((separator) => ({ separator, rows: splitRows(text, separator, SAMPLE) }))
    .filter(({ rows }) => rows.some(({ cells }) => cells.length > 1));
  if (columns.length === 1) {
    // Commas belong to the one cell of each line, unless they only mark empty columns or there is a header with them.
    const used = tried.find(
      ({ separator, rows }) =>
        separator === '\t' ||
        rows.every(({ cells }) => cells.length > 1 && cells.filter(Boolean).length === 1) ||
        (layoutOf(rows, columns).header?.cells.length ?? 0) > 1,
    );
    return [used?.separator ?? '\n'];
  }
  if (tried.length < 2) return [tried[0]?.separator ?? ','];
  const merits = tried.map(({ separator, rows }) => merit(rows, columns, { locale, separator }, hasHeader));
  const best = tried.filter((_, at) => merits[at] === Math.max(...merits));
  const { separator, rows } = best[0]!;
  if (separator === '\t' || readRows(rows, columns, { locale, separator }, hasHeader).faults.length) return [separator];
  // A mark that a space always follows is punctuation, and a comma that is always between digits is a number's.
  const rest = unquoted.replace(/\d,(?=\d)/g, '');
  const tight = best.filter((other) => rest.split(other.separator).some((after, at) => at && !after.startsWith(' ')));
  return (tight.length ? tight : best).map((other) => other.separator);
}

/**
 * Whether every line of a column of numbers could as well be several cells, as `101,102` could. Quotes, a line with
 * another number of commas and a group such as `000` all show that it is not.
 */
function mayBeSeveralColumns(lines: readonly string[], locale: string): boolean {
  const widths = new Set(lines.map((line) => line.split(',').length));
  const isCells = (line: string): boolean => /^[-+]?[\d.]+(,(?!0\d)[\d.]+)+$/.test(line);
  return lines.length > 1 && widths.size === 1 && pointOf(locale) !== ',' && lines.every(isCells);
}

/** Gives the rows of a text, or says in which lines it cannot be read. A single row has no header. */
export function readTable(text: string, columns: readonly Column[], locale: string, hasHeader = true): Table {
  const { separator: stated, body } = statedSeparator(tidyText(text));
  const [separator, other] = stated ? [stated] : separatorsOf(body, columns, locale, hasHeader);
  const rows = splitRows(body, separator!, limits.rows + SAMPLE + 1);
  const refuse = ({ line }: CsvRow, msg: MessageLike): Table => ({ rows: [], skipped: [], faults: [{ line, msg }] });
  if (other)
    return refuse(
      rows[0]!,
      message('Both "${first}" and "${second}" could separate the cells. Put the text in quotes', {
        first: separator,
        second: other,
      }),
    );
  if (rows.length > limits.rows + SAMPLE) return refuse(rows[limits.rows]!, overLimit('rows'));
  const table = readRows(rows, columns, { locale, separator: separator! }, hasHeader);
  if (separator !== '\n' || !isNumeric(columns[0]!) || table.faults.length) return table;
  const all = body.split('\n');
  const lines = table.rows.map(({ line }) => all[line - 1]!.trim());
  if (!mayBeSeveralColumns(lines, locale)) return table;
  const [row] = table.rows as [CsvRow];
  const values = { val: lines[0], first: row.cells[0], second: lines[0]!.replaceAll(',', '; ') };
  return refuse(row, message('"${val}" could mean ${first} or ${second}', values));
}

/** Shows canonical rows in the locale's form. A header is added if they would not be read back the same without. */
export function writeTable(
  rows: readonly string[][],
  columns: readonly Column[],
  locale: string,
  hasHeader = true,
): string {
  const separator = pointOf(locale) === ',' ? ';' : ',';
  const special = /["\t\r\n;,|；，؛،]|^\s|\s$|^sep=/i;
  const quoted = (cell: string): string => cell && writeCsv([[cell]], '', special);
  const write = (cell: string, column?: Column): string => {
    const text = column ? writeCell(column, cell, locale) : cell;
    return column && isNumeric(column) && separator === ';' && /^[-\d,]*$/.test(text) ? text : quoted(text);
  };
  const lines = rows.map((cells) => cells.map((cell, pos) => write(cell, columns[pos])).join(separator));
  const sample = rows.slice(0, SAMPLE).map((cells) => ({ line: 0, cells }));
  if (hasHeader && layoutOf(sample, columns).header)
    lines.unshift(columns.map(({ names }) => quoted(names.findLast(Boolean) ?? '')).join(separator));
  if (hasHeader && statedSeparator(lines[0] ?? '').separator) lines.unshift(`sep=${separator}`);
  return lines.join('\n');
}
