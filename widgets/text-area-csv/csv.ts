// The CSV of the wire: commas, double quotes and nothing else. How people write it is read in the page, by table.ts.

/** The cells of one row, and the line on which it starts. */
export interface CsvRow {
  line: number;
  cells: string[];
  /** A quotation mark opens a cell and nothing closes it. */
  broken?: boolean;
}

/** Where the quotation mark at `start` is closed, or -1. */
export function closingQuote(text: string, start: number): number {
  let at = text.indexOf('"', start + 1);
  while (at > 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/** Takes text with `\n` line ends. Blank lines are no rows, and a broken row is the last. */
export function parseCsv(text: string): CsvRow[] {
  const rows: CsvRow[] = [];
  const plain = /[^,\n]*/y;
  for (let at = 0, line = 1; at < text.length; line++) {
    const row: CsvRow = { line, cells: [] };
    const start = at;
    do {
      const close = text[at] === '"' ? closingQuote(text, at) + 1 : at;
      plain.lastIndex = close;
      const rest = plain.exec(text)![0];
      if (text[at] === '"' && (!close || rest)) return [...rows, { ...row, line, broken: true }];
      const cell = rest || text.slice(at + 1, Math.max(close - 1, 0)).replaceAll('""', '"');
      row.cells.push(cell);
      line += cell.split('\n').length - 1;
      at = close + rest.length;
    } while (text[at++] === ',');
    if (text.slice(start, at).trim()) rows.push(row);
  }
  return rows;
}

/** Quotes the cells that `special` matches, and a lone empty one, which would be a blank line. */
export function writeCsv(rows: readonly (readonly string[])[], separator = ',', special = /[",\r\n]|^\s|\s$/): string {
  const quote = (cell: string): string => (special.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  return rows.map((cells) => cells.map(quote).join(separator) || '""').join('\n');
}
