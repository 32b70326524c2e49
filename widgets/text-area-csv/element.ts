import { announce } from '../../src/element/page/announce.js';
import { waitFor } from '../../src/element/page/updates.js';
import { type ControlElement, WidgetElement } from '../../src/element/field/widget-element.js';
import type { Attributes } from '../../src/form/widget/attributes.js';
import { Message, message } from '../../src/i18n/message.js';
import { type CsvView, textAreaCsv } from '../../templates/controls/csv.js';
import theme from '../../templates/theme/csv.css?inline';
import { type Column, columnOf } from './cells.js';
import { writeCsv } from './csv.js';
import { readFile } from './file.js';
import { readTable, writeTable } from './table.js';
import { shownText, together, type TypedTable, typedTable } from './typed.js';
import { onLine, type TextAreaCsvWidget } from './widget.js';

/** What became of the last file. It holds while the box shows `text`. */
interface Upload {
  text: string;
  note?: Message;
  refusal?: Message;
  replaced?: string;
}

export default class TextAreaCsvElement extends WidgetElement<TextAreaCsvWidget> implements CsvView {
  static override templates = { textAreaCsv };
  static override theme = theme;

  #upload: Upload | undefined;
  #reading: File | undefined;

  constructor() {
    super();
    for (const type of ['dragover', 'drop'] as const) this.addEventListener(type, (event) => this.#drag(event));
  }

  get #columns(): Column[] {
    const row = this.field.children[0]!;
    return (row.children.length ? row.children : [row]).map(columnOf);
  }

  get #lastUpload(): Upload | undefined {
    return this.#upload?.text === this.text ? this.#upload : undefined;
  }

  override get text(): string {
    return shownText(this.field, (rows) =>
      writeTable(
        rows.map(({ cells }) => cells),
        this.#columns,
        this.form.locale,
      ),
    );
  }

  get status(): string {
    const { lines, skipped = [], ignored } = typedTable(this.field) ?? {};
    const titles = this.#columns.map(({ title }) => title);
    const notes = [
      lines?.length
        ? message('Rows: ${count}', { count: lines.length })
        : titles.length > 1 &&
          titles.every(Boolean) &&
          message('Columns: ${titles}', { titles: new Message(titles.join(', ')) }),
      skipped.length && message('Lines skipped as title or header: ${lines}', { lines: skipped.join(', ') }),
      ignored && message('Columns left out: ${titles}', { titles: ignored.join(', ') }),
      this.#lastUpload?.note,
    ];
    return notes.flatMap((note) => (note ? this.form.format(note) : [])).join(' · ');
  }

  get fileError(): string {
    const refusal = this.#lastUpload?.refusal;
    return refusal ? this.form.format(refusal) : '';
  }

  get canUndo(): boolean {
    return !!this.#lastUpload?.replaced;
  }

  override get describedBy(): string {
    return `${super.describedBy ?? ''} ${this.field.id}-status`.trim();
  }

  protected override ownAttributes(): Attributes {
    const { rows = 6, cols } = this.widget.options;
    // Without wrapping, the lines on screen are those that the messages count.
    return { rows, cols, wrap: 'off', spellcheck: 'false', autocapitalize: 'off' };
  }

  protected override read({ value }: ControlElement): void {
    if (value !== this.text) this.#take(value);
  }

  #take(text: string): void {
    const { rows, skipped, ignored, faults } = readTable(text, this.#columns, this.form.locale);
    if (faults.length) return this.enter(text, { text }, together(faults.map(({ line, msg }) => onLine(line, msg))));
    const typed: TypedTable = { text, skipped, ignored, lines: rows.map(({ line }) => line) };
    this.enter(writeCsv(rows.map(({ cells }) => cells)), typed);
  }

  #drag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    // Otherwise the browser leaves the page to show the file.
    event.preventDefault();
    if (event.type === 'drop') this.takeFiles(event.dataTransfer.files);
  }

  takeFiles(files: FileList | null): void {
    if (files?.length && this.editable && !this.field.disabled) void waitFor(this.#load([...files]));
  }

  async #load([file, second]: File[]): Promise<void> {
    const { field } = this;
    const { loads } = field;
    this.#reading = file;
    const result = second
      ? message('Choose one file only')
      : await readFile(file!, this.form.locale, this.widget.options);
    if (this.#reading !== file || this.field !== field || field.loads !== loads) return;
    const before = this.text;
    if (result instanceof Message) {
      this.#upload = { text: before, refusal: result };
    } else {
      const { text, guess } = result;
      const note = guess ? message('Read as ${encoding}. Check the letters', { encoding: guess }) : undefined;
      this.#upload = { text, note, replaced: before };
      this.#take(text);
      field.leave();
    }
    this.requestUpdate();
    announce(this, this.fileError || this.error || this.status);
  }

  undo(): void {
    this.#take(this.#lastUpload?.replaced ?? this.text);
    this.#upload = undefined;
    this.controls[0]?.focus();
  }
}
