import type { PropertyValues } from 'lit';
import { delegate, VIEW } from '../../src/element/field/delegate.js';
import { LateCode } from '../../src/element/field/late-code.js';
import { type ControlElement, WidgetElement } from '../../src/element/field/widget-element.js';
import { announce } from '../../src/element/page/announce.js';
import { actOnce } from '../../src/element/page/double-click.js';
import { refuseInput } from '../../src/form/validation/requests.js';
import { message } from '../../src/i18n/message.js';
import type { ShownFile, ShownUpload } from '../../templates/controls/file-upload.js';
import theme from '../../templates/theme/file-upload.css?inline';
import { Previews } from './browser/previews.js';
import type { Uploads } from './browser/uploads.js';
import FileUploadWidgetView from './view.js';
import type { FileEntry, FileUploadWidget } from './widget.js';

export default class FileUploadElement extends WidgetElement<FileUploadWidget> {
  static override theme = theme;

  static {
    delegate(this, FileUploadWidgetView, ['prompt', 'rules']);
  }

  declare readonly [VIEW]: FileUploadWidgetView;
  dragging = false;
  readonly #previews = new Previews();
  /** If this code cannot be loaded, files are posted with the form. */
  readonly #uploads = new LateCode(this, async (): Promise<Uploads> => {
    const { Uploads } = await import('./browser/uploads.js');
    return new Uploads(this);
  });
  /** What a field of one file held before the file that is being uploaded. Cancelling brings it back. */
  #replaced: { entries: FileEntry[]; loads: number } | undefined;

  constructor() {
    super();
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const)
      this.addEventListener(type, (event) => this.#drag(event));
    // A file input has no `readonly`.
    this.addEventListener('click', (event) => {
      if (!this.editable && event.target instanceof HTMLInputElement) event.preventDefault();
    });
  }

  get files(): ShownFile[] {
    return this[VIEW].listFiles({
      preview: (file) => this.#previews.of(file),
      remove: (pos, name) => void this.#remove(pos, name),
      uploadOf: (entry, pos) => this.#uploadOf(entry, pos),
      contentsOf: (entry) => this.#uploads.value?.contentsOf(entry),
    });
  }

  #uploadOf(entry: FileEntry, pos: number): ShownUpload | undefined {
    const upload = this.#uploads.value?.stateOf(entry);
    if (!upload?.failed) return upload;
    const retry = (): void => {
      // The button is about to go, and the focus must not go with it.
      this.#focusFile(pos);
      upload.retry();
    };
    return { failed: true, retry };
  }

  #isUploading(entry: FileEntry | undefined): boolean {
    return !!entry && this.#uploads.value?.stateOf(entry)?.failed === false;
  }

  protected override shouldUpdate(changed: PropertyValues): boolean {
    if (!super.shouldUpdate(changed)) return false;
    return !this.widget.options.upload || this.field.viewOnly || this.#uploads.request();
  }

  /** The field keeps the files and the input is emptied, so a chooser that is cancelled changes nothing. */
  protected override read(input: ControlElement): void {
    const files = [...(input.files ?? [])];
    input.value = '';
    this.#add(files);
  }

  #add(files: readonly File[]): void {
    if (!files.length || !this.editable || this.field.disabled) return;
    const added = files.map((upload) => ({ upload }));
    if (!this[VIEW].isMultiple && files.length > 1) {
      // None is picked for the person, and what the field holds stays.
      return refuseInput(this.field, message('Choose one file only'));
    }
    announce(this, this.t('${title} added', { title: files.map(({ name }) => name).join(', ') }));
    const { isMultiple, entries } = this[VIEW];
    if (!isMultiple && !this.#isUploading(entries[0])) this.#replaced = { entries, loads: this.field.loads };
    this.#set(isMultiple ? [...entries, ...added] : added);
  }

  async #remove(pos: number, name: string): Promise<void> {
    actOnce();
    announce(this, this.t('${title} removed', { title: name }));
    const { entries } = this[VIEW];
    const goesBack = this.#isUploading(entries[pos]) && this.#replaced?.loads === this.field.loads;
    this.#set(goesBack ? this.#replaced!.entries : entries.filter((_, other) => other !== pos));
    await this.updateComplete;
    this.#focusFile(pos);
  }

  #focusFile(pos: number): void {
    const buttons = this.querySelectorAll<HTMLElement>('[data-sf-remove]');
    (buttons[pos] ?? buttons[pos - 1] ?? this).focus();
  }

  #set(entries: FileEntry[]): void {
    this.enter(this[VIEW].isMultiple ? entries : (entries[0] ?? {}));
    // A choice is complete at once, and a drop never had the focus to leave with.
    if (entries.length) this.field.leave();
  }

  #drag(event: DragEvent): void {
    const { type, dataTransfer, relatedTarget } = event;
    if (!dataTransfer?.types.includes('Files')) return;
    // Also where the drop is refused: the browser would open the file in place of the form.
    event.preventDefault();
    const takes = this.editable && !this.field.disabled;
    dataTransfer.dropEffect = takes ? 'copy' : 'none';
    const isOver = type === 'dragleave' ? this.contains(relatedTarget as Node | null) : type !== 'drop';
    if (this.dragging !== (takes && isOver)) this.requestUpdate();
    this.dragging = takes && isOver;
    if (type !== 'drop') return;
    // A folder is listed as a file, and reading it would make the whole post fail.
    const items = [...dataTransfer.items].filter((item) => !item.webkitGetAsEntry()?.isDirectory);
    this.#add(items.flatMap((item) => item.getAsFile() ?? []));
  }
}
