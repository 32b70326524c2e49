import type { Attributes } from '../../src/form/widget/attributes.js';
import { Message, message } from '../../src/i18n/message.js';
import { type Entry, type Shown, WidgetView } from '../../src/view/widget-view.js';
import { type CsvView, textAreaCsv } from '../../templates/controls/csv.js';
import { type Column, columnOf } from './cells.js';
import { writeCsv } from './csv.js';
import { orderNote } from './date-order.js';
import { shownText, together, type TypedTable, typedTable } from './shown-text.js';
import { readTable, writeTable } from './table.js';
import { onLine, type TextAreaCsvWidget } from './widget.js';

/** What became of the last file. It holds while the box shows `text`. */
interface Upload {
  text: string;
  note?: Message;
  refusal?: Message;
  replaced?: string;
}

export default class TextAreaCsvWidgetView
  extends WidgetView<TextAreaCsvWidget>
  implements Shown<CsvView, 'takeFiles' | 'undo'>
{
  static override templates = { textAreaCsv };

  upload: Upload | undefined;

  get columns(): Column[] {
    const row = this.field.children[0]!;
    return (row.children.length ? row.children : [row]).map(columnOf);
  }

  get lastUpload(): Upload | undefined {
    return this.upload?.text === this.self.text ? this.upload : undefined;
  }

  override get text(): string {
    return shownText(this.field, (rows) =>
      writeTable(
        rows.map(({ cells }) => cells),
        this.columns,
        this.form.locale,
      ),
    );
  }

  /** The entry for a table that a person wrote or loaded. */
  entryFor(text: string): Entry {
    const { rows, skipped, ignored, openDate, faults } = readTable(text, this.columns, this.form.locale);
    if (faults.length)
      return { pstruct: text, shown: { text }, problem: together(faults.map(({ line, msg }) => onLine(line, msg))) };
    const shown: TypedTable = { text, skipped, ignored, openDate, lines: rows.map(({ line }) => line) };
    const table = rows.map(({ cells }) => cells);
    return { pstruct: writeCsv(table, this.widget.options.delimiter), shown };
  }

  get status(): string {
    const { lines, skipped = [], ignored, openDate } = typedTable(this.field) ?? {};
    const titles = this.columns.map(({ title }) => title);
    const notes = [
      lines?.length
        ? message('Rows: ${count}', { count: lines.length })
        : titles.length > 1 &&
          titles.every(Boolean) &&
          message('Columns: ${titles}', { titles: new Message(titles.join(', ')) }),
      skipped.length && message('Lines skipped as title or header: ${lines}', { lines: skipped.join(', ') }),
      ignored && message('Columns left out: ${titles}', { titles: ignored.join(', ') }),
      openDate && orderNote(`${openDate}`, this.form.locale),
      this.lastUpload?.note,
    ];
    return notes.flatMap((note) => (note ? this.form.format(note) : [])).join(' · ');
  }

  get fileError(): string {
    const refusal = this.lastUpload?.refusal;
    return refusal ? this.form.format(refusal) : '';
  }

  get canUndo(): boolean {
    return !!this.lastUpload?.replaced;
  }

  override get describedBy(): string {
    return `${super.describedBy ?? ''} ${this.field.id}-status`.trim();
  }

  override ownAttributes(): Attributes {
    const { rows = 6, cols } = this.widget.options;
    // Without wrapping, the lines on screen are those that the messages count.
    return { rows, cols, wrap: 'off', spellcheck: 'false', autocapitalize: 'off' };
  }
}
