import type { Field } from '../../src/form/tree/field.js';
import { isSecret } from '../../src/form/tree/secret.js';
import { currencySymbol, writeNumber } from '../../src/i18n/numbers.js';
import { dueWarnings } from '../../src/view/warnings.js';
import type { Shown } from '../../src/view/widget-view.js';
import { type FooterLine, table, tableRow, tableTotal, type TableView } from '../../templates/groups/table.js';
import { currencyOf } from '../money-input/currency.js';
import SequenceWidgetView from '../sequence/view.js';
import { TextInputWidget } from '../text-input/widget.js';
import type { TableWidget } from './widget.js';

const holdsNumber = ({ node }: Field): boolean => ['integer', 'number', 'money'].includes(node.typ.notation!);

export default class TableWidgetView extends SequenceWidgetView<TableWidget> implements Shown<TableView> {
  static override templates = { table, tableRow, tableTotal };

  columns: readonly Field[] = [];
  footer: readonly FooterLine[] = [];

  readonly #warned = new WeakSet<Field>();

  rowWarnings(row: Field): readonly string[] {
    const texts = dueWarnings(row, this.#warned.has(row));
    if (texts.length) this.#warned.add(row);
    else this.#warned.delete(row);
    return texts;
  }

  hasCells({ widget, node }: Field): boolean {
    return widget.holds === 'members' && !(node.lazy && !node.required);
  }

  stateOf(row: Field): unknown[] {
    return [row.messages, row.pending, row.errorCount, row.shown];
  }

  widthOf({ name }: Field): number | undefined {
    const { widths } = this.widget.options;
    return widths && Object.hasOwn(widths, name) ? widths[name] : undefined;
  }

  isNumeric(column: Field): boolean {
    return holdsNumber(column) && column.widget instanceof TextInputWidget;
  }

  totalText({ field, column }: FooterLine): string {
    const { pstruct, node } = field;
    const { locale } = this.form;
    if (typeof pstruct !== 'string' || !pstruct || isSecret(field)) return '';
    if (!holdsNumber(field)) return pstruct;
    const isMoney = node.typ.notation === 'money';
    const currency = isMoney && (currencyOf(field) ?? currencyOf(field, column?.widget));
    const amount = writeNumber(pstruct, locale, { grouping: isMoney });
    return currency ? `${currencySymbol(currency, locale)} ${amount}` : amount;
  }

  following(_field: Field, draw: () => unknown): unknown {
    return draw();
  }

  override prepare(): void {
    const { field, widget, self } = this;
    const columns = field.children[0]!.children.filter((column) => column.widget.frame !== 'bare');
    const last = columns.findLast((column) => self.isNumeric(column)) ?? columns.at(-1);
    self.columns = columns;
    // The branches of a variant may each have a child of one name.
    self.footer = widget.totals.flatMap((total) => {
      const column = columns.find(({ name }) => name === total.column) ?? last;
      return field.parent!.children.filter(({ name }) => name === total.field).map((one) => ({ field: one, column }));
    });
  }
}
