import type { Field } from '../../src/form/tree/field.js';
import { textOf, Widget, type WidgetOptions } from '../../src/form/widget/widget.js';
import { Message, message, type MessageLike } from '../../src/i18n/message.js';
import { isRecord, toArray } from '../../src/schema/values/data.js';
import { failure, type Invalid } from '../../src/schema/read/invalid.js';
import { limits, overLimit } from '../../src/schema/read/limits.js';
import type { SchemaNode } from '../../src/schema/node/node.js';
import { isAbsent, nil } from '../../src/schema/values/sentinels.js';
import { type CsvRow, type DelimiterOption, parseCsv, verifyDelimiter, writeCsv } from './csv.js';

export interface TextAreaCsvOptions extends WidgetOptions, DelimiterOption {
  /** The height of the box in lines, which is 6 by default. */
  rows?: number;
  /** The width in characters. By default the box takes the full width. */
  cols?: number;
  /** The encoding of files that have no byte order mark, such as `'windows-1250'`. By default it is detected. */
  encoding?: string;
  /** The size of the largest file, in bytes; 10,000,000 by default. */
  maxSize?: number;
}

const MOST_MESSAGES = 10;

const asMessage = (msg: MessageLike): Message => (typeof msg === 'string' ? new Message(msg) : msg);

export const onLine = (line: number, msg: MessageLike): Message =>
  message('Line ${line}: ${message}', { line, message: asMessage(msg) });

export const inColumn = (title: string, msg: MessageLike): MessageLike =>
  title ? new Message('${title}: ${message}', { title, message: asMessage(msg) }) : msg;

export const unclosedQuote = (): Message => message('A quotation mark is not closed');

export const wrongWidth = (expected: number, found: number): Message =>
  message('Wrong number of columns (expected ${expected}, found ${found})', { expected, found });

/** As many messages as a person can take in, and the number of the others. */
export function firstFew<T>(all: readonly T[]): (T | Message)[] {
  const count = all.length - MOST_MESSAGES;
  return [...all.slice(0, MOST_MESSAGES), ...(count > 0 ? [message('More errors: ${count}', { count })] : [])];
}

/** A sequence as one text box, with a line for each row. A row is a tuple, a mapping or a single value. */
export class TextAreaCsvWidget extends Widget<TextAreaCsvOptions> {
  static override readonly optionNames: readonly string[] = ['rows', 'cols', 'encoding', 'maxSize', 'delimiter'];
  override readonly tag: string = 'sf-text-area-csv';
  override readonly template: string = 'textAreaCsv';

  override verify(_node: SchemaNode): void {
    verifyDelimiter(this.options);
  }

  override serialize({ node }: Field, cstruct: unknown): unknown {
    if (typeof cstruct === 'string') return cstruct;
    const rows = node.cstructChildren(cstruct).map((row) => cellsOf(node.children[0]!, row));
    return writeCsv(rows, this.options.delimiter);
  }

  override deserialize(field: Field, pstruct: unknown): unknown {
    const text = textOf(field, pstruct);
    if (typeof text !== 'string') return text;
    const [item] = field.node.children;
    const rows = parseCsv(text, this.options.delimiter, limits.rows);
    if (rows.length > limits.rows) return failure(field.node, overLimit('rows'), text);
    const faults = rows.flatMap((row) => {
      const fault = faultOf(row, item?.children.length || 1);
      return fault ? onLine(row.line, fault) : [];
    });
    if (faults.length) return failure(field.node, firstFew(faults), text);
    return rows.length ? rows.map(({ cells }) => (item?.children.length ? fromCells(item, cells) : cells[0])) : nil;
  }

  override describe(field: Field, error: Invalid): MessageLike[] {
    if (!error.children.length) return error.messages();
    // The person's text may have a title, a header and blank lines, which the pstruct lacks.
    const { typed, form } = field;
    const own = typed?.locale === form.locale ? (typed.shown as { lines?: number[] }).lines : undefined;
    const lines =
      own ??
      parseCsv(String(textOf(field, field.pstruct)), this.options.delimiter, limits.rows).map(({ line }) => line);
    const inRows = error.children.flatMap((row) =>
      describeRow(field, row).map((msg) => onLine(lines[row.pos ?? 0] ?? (row.pos ?? 0) + 1, msg)),
    );
    return [...error.messages(), ...firstFew(inRows)];
  }
}

/** The cells for the cstruct of a row. */
export function cellsOf(node: SchemaNode, cstruct: unknown): string[] {
  const parts = toArray(cstruct) ?? (node.children.length ? node.cstructChildren(cstruct) : [cstruct]);
  return parts.map((part) => {
    if (isAbsent(part)) return '';
    return isRecord(part) ? JSON.stringify(part) : String(part);
  });
}

/** The cstruct of a row. */
export function fromCells({ typ, children }: SchemaNode, cells: string[]): unknown {
  return typ.positional || !children.length
    ? cells
    : Object.fromEntries(children.map(({ name }, pos) => [name, cells[pos]]));
}

export function faultOf({ broken, cells }: CsvRow, width: number): Message | undefined {
  if (broken) return unclosedQuote();
  if (cells.length > limits.rows) return overLimit('rows');
  return cells.length === width ? undefined : wrongWidth(width, cells.length);
}

export function describeRow(field: Field, row: Invalid): MessageLike[] {
  const inCells = row.children.flatMap((cell) => {
    const title = (!row.node.typ.repeats && field.form.translate(cell.node.title)) || `${(cell.pos ?? 0) + 1}`;
    return describeRow(field, cell).map((msg) => inColumn(title, msg));
  });
  return [...row.messages(), ...inCells];
}

export default TextAreaCsvWidget;
