import { html, nothing } from 'lit';
import type { FileUploadWidget } from '../../widgets/file-upload/widget.js';
import { control } from '../control.js';
import type { Markup, View } from '../view.js';

/** How the upload of a file stands: it has failed, or `progress` is from 0 to 1 once that is known. */
export type ShownUpload = { failed: true; retry(): void } | { failed: false; progress: number | undefined };

export interface ShownFile {
  name: string;
  /** In the form's language, or `''` if it is unknown. */
  size: string;
  /** Where a stored file can be fetched. It is never a URL that runs code. */
  link: string | undefined;
  /** An element that shows an image, or `undefined` for any other file. */
  preview: unknown;
  refused: boolean;
  /** It is there while the file is being uploaded, and after that has failed. */
  upload?: ShownUpload | undefined;
  /** Takes the file out of the field, which also cancels its upload. */
  remove(): void;
}

export interface FileUploadView extends View<FileUploadWidget> {
  readonly editable: boolean;
  readonly files: readonly ShownFile[];
  /** What to do, such as "Choose a file or drop it here". */
  readonly prompt: string;
  /** The accepted types and size, or `''`. */
  readonly rules: string;
  /** Files are being dragged over the field. */
  readonly dragging: boolean;
}

export function fileUpload(view: FileUploadView): Markup {
  const { field, rules } = view;
  return html`
    <div class="sf-drop" ?data-dragging=${view.dragging}>
      <input type="file" ${control(view)} />
      <span class="sf-drop-prompt" aria-hidden="true">${view.prompt}</span>
      ${rules ? html` <span class="sf-drop-rules" dir="auto" id="${field.id}-rules">${rules}</span>` : nothing}
    </div>
    ${view.files.length ? view.use('fileList') : nothing}
  `;
}

export function fileList(view: FileUploadView): Markup {
  return html`
    <ul class="sf-files" id="${view.field.id}-files">
      ${view.files.map((file) => view.use('file', file))}
    </ul>
  `;
}

/** The bar of a file that is being uploaded, or the button that tries again. */
export function uploadProgress(view: FileUploadView, upload: ShownUpload, title: string): Markup {
  if (!upload.failed) {
    const label = view.t('Uploading ${title}', { title });
    return html`<progress class="sf-progress" aria-label=${label} value=${upload.progress ?? nothing}></progress>`;
  }
  return html`
    <button
      type="button"
      class="sf-button sf-retry"
      aria-label="${view.t('Try again')}: ${title}"
      ?disabled=${view.field.disabled}
      @click=${upload.retry}
    >${view.t('Try again')}</button>
  `;
}

export function file(view: FileUploadView, { name, size, link, preview, refused, upload, remove }: ShownFile): Markup {
  // One button cancels and removes, so that the focus stays on it when the upload ends.
  const label =
    upload?.failed === false
      ? view.t('Cancel the upload of ${title}', { title: name })
      : view.t('Remove ${title}', { title: name });
  const linkedName = link ? html`<a href=${link} target="_blank" rel="noopener">${name}</a>` : name;
  const removeButton = html`
    <button
      type="button"
      class="sf-icon"
      data-sf-remove
      aria-label=${label}
      title=${label}
      ?disabled=${view.field.disabled}
      @click=${remove}
    >×</button>
  `;
  return html`
    <li class="sf-file" ?data-refused=${refused}>
      ${preview}
      <span class="sf-file-name"><bdi translate="no">${linkedName}</bdi> <bdi class="sf-file-size">${size}</bdi></span>
      ${upload && (view.editable || !upload.failed) ? view.use('uploadProgress', upload, name) : nothing}
      ${view.editable ? removeButton : nothing}
    </li>
  `;
}

export function viewOnlyFileUpload(view: FileUploadView): unknown {
  return view.use(view.files.length ? 'fileList' : 'readonly');
}
