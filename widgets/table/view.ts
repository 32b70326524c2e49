import type { Field } from '../../src/form/tree/field.js';
import type { Shown } from '../../src/view/widget-view.js';
import { table, tableRow, type TableView } from '../../templates/groups/table.js';
import SequenceWidgetView from '../sequence/view.js';
import type { TableWidget } from './widget.js';

export default class TableWidgetView extends SequenceWidgetView<TableWidget> implements Shown<TableView> {
  static override templates = { table, tableRow };

  columns: readonly Field[] = [];

  hasCells({ widget, node }: Field): boolean {
    return widget.holds === 'members' && !(node.lazy && !node.required);
  }

  stateOf(row: Field): unknown[] {
    return [row.messages, row.pending, row.errorCount, row.shown];
  }

  override prepare(): void {
    this.self.columns = this.field.children[0]!.children.filter(({ widget }) => widget.frame !== 'bare');
  }
}
