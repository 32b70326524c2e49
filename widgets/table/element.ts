import type { Field } from '../../src/form/tree/field.js';
import { table, tableRow, type TableView } from '../../templates/groups/table.js';
import shared from '../../templates/theme/sections.css?inline';
import own from '../../templates/theme/table.css?inline';
import SequenceElement from '../sequence/element.js';
import type { TableWidget } from './widget.js';

/** A `<tr>` cannot be a custom element, so the table draws its rows and watches them itself. */
export default class TableElement extends SequenceElement<TableWidget> implements TableView {
  static override templates = { table, tableRow };
  static override theme = shared + own;

  columns: readonly Field[] = [];
  #watched: readonly Field[] = [];

  hasCells({ widget, node }: Field): boolean {
    return widget.holds === 'members' && !(node.lazy && !node.required);
  }

  stateOf(row: Field): unknown[] {
    return [row.messages, row.pending, row.errorCount, row.shown];
  }

  #watch(rows: readonly Field[]): void {
    if (rows === this.#watched) return;
    for (const row of this.#watched) row.unobserve(this);
    for (const row of rows) row.observe(this);
    this.#watched = rows;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#watch([]);
  }

  protected override willUpdate(): void {
    this.columns = this.field.children[0]!.children.filter(({ widget }) => widget.frame !== 'bare');
    if (this.isConnected) this.#watch(this.field.rows);
  }
}
