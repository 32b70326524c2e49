import { delegate, VIEW } from '../../src/element/field/delegate.js';
import { type ControlElement, WidgetElement } from '../../src/element/field/widget-element.js';
import { announce } from '../../src/element/page/announce.js';
import { waitFor } from '../../src/element/page/updates.js';
import { Message, message } from '../../src/i18n/message.js';
import theme from '../../templates/theme/csv.css?inline';
import { readable } from './browser/readable.js';
import { readFile } from './file.js';
import TextAreaCsvWidgetView from './view.js';
import type { TextAreaCsvWidget } from './widget.js';

export default class TextAreaCsvElement extends WidgetElement<TextAreaCsvWidget> {
  static override theme = theme;

  static {
    delegate(this, TextAreaCsvWidgetView, ['status', 'fileError', 'canUndo']);
  }

  declare readonly [VIEW]: TextAreaCsvWidgetView;
  declare readonly status: TextAreaCsvWidgetView['status'];
  declare readonly fileError: TextAreaCsvWidgetView['fileError'];
  #reading: File | undefined;

  constructor() {
    super();
    for (const type of ['dragover', 'drop'] as const) this.addEventListener(type, (event) => this.#drag(event));
  }

  protected override read({ value }: ControlElement): void {
    if (value !== this.text) this.#take(value);
  }

  #take(text: string): void {
    const { pstruct, shown, problem } = this[VIEW].entryFor(text);
    this.enter(pstruct, shown, problem);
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
      : await readFile(readable(file!), this.form.locale, this.widget.options);
    if (this.#reading !== file || this.field !== field || field.loads !== loads) return;
    const before = this.text;
    if (result instanceof Message) {
      this[VIEW].upload = { text: before, refusal: result };
    } else {
      const { text, guess } = result;
      const note = guess ? message('Read as ${encoding}. Check the letters', { encoding: guess }) : undefined;
      this[VIEW].upload = { text, note, replaced: before };
      this.#take(text);
      field.leave();
    }
    this.requestUpdate();
    announce(this, this.fileError || this.error || this.status);
  }

  undo(): void {
    this.#take(this[VIEW].lastUpload?.replaced ?? this.text);
    this[VIEW].upload = undefined;
    this.controls[0]?.focus();
  }
}
