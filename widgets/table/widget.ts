import type { SchemaNode } from '../../src/schema/node/node.js';
import { SequenceWidget } from '../sequence/widget.js';

/** A sequence of mappings or tuples, with a column for each of their children. */
export class TableWidget extends SequenceWidget {
  static override readonly optionNames: readonly string[] = [];
  override readonly tag: string = 'sf-table';
  override readonly template: string = 'table';
  override readonly showsInnerErrors = true;

  override verify(node: SchemaNode): void {
    super.verify(node);
    const { positional, repeats } = node.children[0]!.typ;
    if (positional === undefined || repeats) throw new TypeError('The rows of a table must be mappings or tuples.');
  }
}

export default TableWidget;
