import { html } from 'lit';
import { announce } from '../../src/element/page/announce.js';
import { type ControlElement, WidgetElement } from '../../src/element/field/widget-element.js';
import { type Attributes, safeUrl } from '../../src/form/widget/attributes.js';
import { refuseInput } from '../../src/form/validation/requests.js';
import { message } from '../../src/i18n/message.js';
import type { FileData } from '../../src/schema/types/file-data.js';
import {
  file,
  fileList,
  fileUpload,
  type FileUploadView,
  type ShownFile,
  viewOnlyFileUpload,
} from '../../templates/controls/file-upload.js';
import theme from '../../templates/theme/file-upload.css?inline';
import { PreviewController } from './preview-controller.js';
import { type FileEntry, type FileUploadWidget, formatSize } from './widget.js';

export default class FileUploadElement extends WidgetElement<FileUploadWidget> implements FileUploadView {
  static override templates = { fileUpload, fileList, file, 'readonly/fileUpload': viewOnlyFileUpload };
  static override theme = theme;

  dragging = false;
  readonly #previews = new PreviewController();

  constructor() {
    super();
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const)
      this.addEventListener(type, (event) => this.#drag(event));
    // A file input has no `readonly`.
    this.addEventListener('click', (event) => {
      if (!this.editable && event.target instanceof HTMLInputElement) event.preventDefault();
    });
  }

  get #multiple(): boolean {
    return !!this.field.node.typ.repeats;
  }

  get #entries(): FileEntry[] {
    return this.widget.entries(this.field.pstruct);
  }

  get prompt(): string {
    return this.#multiple ? this.t('Choose files or drop them here') : this.t('Choose a file or drop it here');
  }

  get rules(): string {
    const { accept, options } = this.widget;
    const max = options.maxSize === undefined ? '' : formatSize(options.maxSize, this.form.locale);
    return [accept.match(/[^\s,]+/g)?.join(', '), max && this.t('Up to ${max}', { max })].filter(Boolean).join(' · ');
  }

  get files(): ShownFile[] {
    const { field, widget } = this;
    return this.#entries.map((entry, pos) => {
      const data = widget.fileOf(field, entry) ?? { filename: this.t('Unknown file') };
      const link = safeUrl(data.previewUrl, ['http:', 'https:', 'blob:']);
      const refused = !!widget.refusal(field, entry);
      return {
        name: data.filename,
        size: data.size === undefined ? '' : formatSize(data.size, this.form.locale),
        link,
        preview: refused ? undefined : this.#preview(data, link),
        refused: refused && !!this.error,
        remove: () => void this.#remove(pos, data.filename),
      };
    });
  }

  #preview({ mimeType, filename, file }: FileData, link: string | undefined): unknown {
    const isImage = mimeType ? mimeType.startsWith('image/') : /\.(avif|gif|jpe?g|png|webp)$/i.test(filename);
    if (!isImage) return undefined;
    return file ? this.#previews.of(file) : link && html`<img class="sf-preview" src=${link} alt="" loading="lazy" />`;
  }

  override get text(): string {
    return this.files.map(({ name }) => name).join(', ');
  }

  override get describedBy(): string | undefined {
    const { id } = this.field;
    const ids = [super.describedBy, this.#entries.length && `${id}-files`, this.rules && `${id}-rules`];
    return ids.filter(Boolean).join(' ') || undefined;
  }

  protected override ownAttributes(): Attributes {
    return {
      accept: this.widget.accept || undefined,
      multiple: this.#multiple,
      'aria-disabled': this.field.locked && 'true',
      // In place of the browser's tooltip, which says that no file is chosen.
      title: this.prompt,
    };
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
    if (!this.#multiple && files.length > 1) {
      // None is picked for the person, and what the field holds stays.
      return refuseInput(this.field, message('Choose one file only'));
    }
    announce(this, this.t('${title} added', { title: files.map(({ name }) => name).join(', ') }));
    this.#set(this.#multiple ? [...this.#entries, ...added] : added);
  }

  async #remove(pos: number, name: string): Promise<void> {
    announce(this, this.t('${title} removed', { title: name }));
    this.#set(this.#entries.filter((_, other) => other !== pos));
    await this.updateComplete;
    const buttons = this.querySelectorAll<HTMLElement>('[data-sf-remove]');
    (buttons[pos] ?? buttons[pos - 1] ?? this).focus();
  }

  #set(entries: FileEntry[]): void {
    this.enter(this.#multiple ? entries : (entries[0] ?? {}));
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
