// The CSV of the wire: one delimiter, double quotes and nothing else. How people write it is read in the page, by table.ts.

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

export interface DelimiterOption {
  /** The character between the cells that are posted; a comma by default. It does not change what a person types. */
  delimiter?: string;
}

export function verifyDelimiter({ delimiter = ',' }: DelimiterOption): void {
  if (typeof delimiter !== 'string' || !/^[^"\r\n]$/.test(delimiter))
    throw new TypeError(`The delimiter "${delimiter}" must be one character, and no quotation mark or line end.`);
}

/**
 * Takes text with `\n` line ends. Blank lines are no rows, and a broken row is the last. It stops as soon as there are
 * more than `most` rows, or cells in a row.
 */
export function parseCsv(text: string, delimiter = ',', most = Infinity): CsvRow[] {
  const rows: CsvRow[] = [];
  for (let at = 0, line = 1; at < text.length && rows.length <= most; line++) {
    const first = line;
    const cells: string[] = [];
    let isQuoted: boolean;
    do {
      isQuoted = text[at] === '"';
      const close = isQuoted ? closingQuote(text, at) + 1 : at;
      let end = close;
      while (end < text.length && text[end] !== delimiter && text[end] !== '\n') end++;
      if (isQuoted && (!close || end > close)) return [...rows, { line, cells, broken: true }];
      const cell = isQuoted ? text.slice(at + 1, close - 1).replaceAll('""', '"') : text.slice(at, end);
      if (cells.push(cell) > most) return [...rows, { line: first, cells }];
      for (const char of isQuoted ? cell : '') if (char === '\n') line++;
      at = end;
    } while (text[at++] === delimiter);
    // A copy, as an array that has grown keeps room for many more cells.
    if (isQuoted || cells.length > 1 || cells[0]!.trim()) rows.push({ line: first, cells: cells.slice() });
  }
  return rows;
}

/** Quotes the cells that hold the separator or that `special` matches, and a lone empty one, which would be a blank line. */
export function writeCsv(rows: readonly (readonly string[])[], separator = ',', special = /["\r\n]|^\s|\s$/): string {
  const isSpecial = (cell: string): boolean => special.test(cell) || (!!separator && cell.includes(separator));
  const quote = (cell: string): string => (isSpecial(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  return rows.map((cells) => cells.map(quote).join(separator) || '""').join('\n');
}
