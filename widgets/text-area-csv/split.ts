import { closingQuote, type CsvRow } from './csv.js';

/** What spreadsheets and people put between cells, the surest first. */
const SEPARATORS = '\t;,|；，؛،';
const QUOTED_CELL = /* @__PURE__ */ (() =>
  new RegExp(`(^|[${SEPARATORS}]) *"[^"]*(?:""[^"]*)*"(?= *(?:$|[${SEPARATORS}]))`, 'gm'))();

/** The text without its quoted cells. */
export const outsideQuotes = (text: string): string => text.replace(QUOTED_CELL, '$1_');

export const separatorsIn = (unquoted: string): string[] => [...SEPARATORS].filter((mark) => unquoted.includes(mark));

/** Text with `\n` line ends, and without the marks that programs put before and after it. */
export function tidyText(text: string): string {
  let end = text.length;
  while (end && '\0\x1a'.includes(text[end - 1]!)) end--;
  return text
    .slice(0, end)
    .replace(/\r\r?\n|\r/g, '\n')
    .replace(/^\ufeff+/gm, '');
}

/** The separator that Excel's first line `sep=;` names, and the text with that line left blank. */
export function statedSeparator(text: string): { separator?: string; body: string } {
  const [line = '', blank = '', separator] = /^(\n*)"?sep=([^\n"])"?[\t ,;]*(?=\n|$)/i.exec(text) ?? [];
  return { separator, body: blank + text.slice(line.length) };
}

/**
 * Splits tidy text into rows, less the blank ones. Space around a cell is dropped, unless it is inside quotes. A broken
 * row is the last. With the separator `\n`, each line is one cell.
 */
export function splitRows(text: string, separator: string, most = Infinity): CsvRow[] {
  const rows: CsvRow[] = [];
  const endOfCell = (from: number): number => {
    while (from < text.length && text[from] !== separator && text[from] !== '\n') from++;
    return from;
  };
  for (let at = 0, line = 1; at < text.length && rows.length < most; line++) {
    const row: CsvRow = { line, cells: [] };
    do {
      let end = endOfCell(at);
      let cell = text.slice(at, end).trim();
      if (cell.startsWith('"')) {
        const open = text.indexOf('"', at);
        const close = closingQuote(text, open);
        const after = close < 0 ? end : endOfCell(close + 1);
        if (close >= 0 && !text.slice(close + 1, after).trim()) {
          cell = text.slice(open + 1, close).replaceAll('""', '"');
          line += cell.split('\n').length - 1;
          end = after;
        } else if (close < 0 || close > end) {
          return [...rows, { line, cells: [...row.cells, cell], broken: true }];
        }
        // Otherwise the quotes are part of the text, as in `"Big" Joe`, which a spreadsheet copies just so.
      }
      row.cells.push(cell);
      at = end;
    } while (text[at++] === separator && separator !== '\n');
    if (row.cells.some(Boolean)) rows.push(row);
  }
  return rows;
}
