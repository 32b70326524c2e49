import type { SchemaNode } from '../../src/schema/node/node.js';
import { isRecord } from '../../src/schema/values/data.js';
import { verifyNames } from '../mapping/sections-widget.js';
import { type SequenceOptions, SequenceWidget } from '../sequence/widget.js';

/** A line of a table's footer. */
export interface TableTotal {
  /** The name of a field that stands beside the table, in the same mapping. The line shows its title and its value. */
  field: string;
  /** The name of the column under which the value stands. By default it is the last column of numbers. */
  column?: string;
}

export interface TableOptions extends SequenceOptions {
  /**
   * The widths of columns by their names, in twelfths of the table: `{ description: 6, quantity: 2 }`. The other columns
   * share what is left. A column is never narrower than its contents need.
   */
  widths?: Readonly<Record<string, number>>;
  /**
   * The totals under the rows, one on each line. Each is a field beside the table, usually a computed one, and a name
   * alone is short for `{ field: name }`. Give such a field the widget `hidden`, or it shows in its own place as well.
   */
  footer?: readonly (string | TableTotal)[];
}

/** A sequence of mappings or tuples, with a column for each of their children. Numbers are aligned by their last digits. */
export class TableWidget extends SequenceWidget<TableOptions> {
  static override readonly optionNames: readonly string[] = ['widths', 'footer'];
  override readonly tag: string = 'sf-table';
  override readonly template: string = 'table';
  override readonly showsInnerErrors = true;

  /** @internal */
  get totals(): TableTotal[] {
    return (this.options.footer ?? []).map((total) => (typeof total === 'string' ? { field: total } : total));
  }

  override verify(node: SchemaNode, parent?: SchemaNode): void {
    super.verify(node);
    const row = node.children[0]!;
    const { positional, repeats } = row.typ;
    if (positional === undefined || repeats) throw new TypeError('The rows of a table must be mappings or tuples.');
    const { widths, footer } = this.options;
    if (widths !== undefined) verifyWidths(row, widths);
    if (footer === undefined) return;
    if (!Array.isArray(footer) || !this.totals.every((total) => typeof total?.field === 'string'))
      throw new TypeError('footer must be a list of names, or of { field, column }.');
    if (parent?.typ.positional !== false) throw new TypeError('A table with a footer must be in a mapping.');
    for (const { field, column } of this.totals) {
      verifyNames(parent, 'footer', [field]);
      if (column !== undefined) verifyNames(row, 'A column of the footer', [column]);
      if (parent.children.some(({ name, typ }) => name === field && typ.positional !== undefined))
        throw new TypeError(`footer names "${field}", which is a group and not one value.`);
    }
  }
}

function verifyWidths(row: SchemaNode, widths: unknown): void {
  const isWidth = (width: unknown): boolean => Number.isInteger(width) && (width as number) > 0;
  if (!isRecord(widths) || !Object.values(widths).every(isWidth))
    throw new TypeError('widths must give a whole number of twelfths for each name, such as { price: 2 }.');
  verifyNames(row, 'widths', Object.keys(widths));
  const sum = (Object.values(widths) as number[]).reduce((before, width) => before + width, 0);
  if (sum > 12) throw new TypeError(`widths are twelfths of the table, and these add up to ${sum}.`);
}

export default TableWidget;
