import { html } from 'lit';
import { type Attributes, safeUrl } from '../../src/form/widget/attributes.js';
import type { FileData } from '../../src/schema/types/file-data.js';
import { type Shown, WidgetView } from '../../src/view/widget-view.js';
import {
  file,
  fileList,
  fileUpload,
  type FileUploadView,
  type ShownFile,
  type ShownUpload,
  uploadProgress,
  viewOnlyFileUpload,
} from '../../templates/controls/file-upload.js';
import { type FileEntry, type FileUploadWidget, formatSize } from './widget.js';

/** What an element adds to the list of files. */
interface FileActions {
  /** A picture of an image that has been chosen and not sent yet. */
  preview(file: Blob): unknown;
  remove(pos: number, name: string): void;
  uploadOf(entry: FileEntry, pos: number): ShownUpload | undefined;
  /** The contents of a file that has been uploaded from this page. */
  contentsOf(entry: FileEntry): Blob | undefined;
}

export default class FileUploadWidgetView extends WidgetView<FileUploadWidget> implements Shown<FileUploadView> {
  static override templates = { fileUpload, fileList, file, uploadProgress, 'readonly/fileUpload': viewOnlyFileUpload };

  readonly dragging: boolean = false;

  get isMultiple(): boolean {
    return !!this.field.node.typ.repeats;
  }

  get entries(): FileEntry[] {
    return this.widget.entries(this.field.pstruct);
  }

  get prompt(): string {
    return this.isMultiple
      ? this.self.t('Choose files or drop them here')
      : this.self.t('Choose a file or drop it here');
  }

  get rules(): string {
    const { accept, options } = this.widget;
    const max = options.maxSize === undefined ? '' : formatSize(options.maxSize, this.form.locale);
    return [accept.match(/[^\s,]+/g)?.join(', '), max && this.self.t('Up to ${max}', { max })]
      .filter(Boolean)
      .join(' · ');
  }

  get files(): ShownFile[] {
    return this.listFiles();
  }

  listFiles(actions?: FileActions): ShownFile[] {
    const { field, widget } = this;
    return this.entries.map((entry, pos) => {
      const data = widget.fileOf(field, entry) ?? { filename: this.self.t('Unknown file') };
      const link = safeUrl(data.previewUrl, ['http:', 'https:', 'blob:']);
      const refused = !!widget.refusal(field, entry);
      const file = data.file ?? actions?.contentsOf(entry);
      return {
        name: data.filename,
        size: data.size === undefined ? '' : formatSize(data.size, this.form.locale),
        link,
        preview: refused ? undefined : this.#preview({ ...data, file }, link, actions),
        refused: refused && !!this.self.error,
        upload: actions?.uploadOf(entry, pos),
        remove: () => actions?.remove(pos, data.filename),
      };
    });
  }

  #preview({ mimeType, filename, file }: FileData, link: string | undefined, actions?: FileActions): unknown {
    const isImage = mimeType ? mimeType.startsWith('image/') : /\.(avif|gif|jpe?g|png|webp)$/i.test(filename);
    if (!isImage) return undefined;
    return file ? actions?.preview(file) : link && html`<img class="sf-preview" src=${link} alt="" loading="lazy" />`;
  }

  override get text(): string {
    return this.self.files.map(({ name }) => name).join(', ');
  }

  override get describedBy(): string | undefined {
    const { id } = this.field;
    const ids = [super.describedBy, this.entries.length && `${id}-files`, this.self.rules && `${id}-rules`];
    return ids.filter(Boolean).join(' ') || undefined;
  }

  override ownAttributes(): Attributes {
    return {
      accept: this.widget.accept || undefined,
      multiple: this.isMultiple,
      'aria-disabled': this.field.locked && 'true',
      // In place of the browser's tooltip, which says that no file is chosen.
      title: this.self.prompt,
    };
  }
}
