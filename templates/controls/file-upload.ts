import { html, nothing } from 'lit';
import type { FileUploadWidget } from '../../widgets/file-upload/widget.js';
import { control } from '../control.js';
import type { Markup, View } from '../view.js';

export interface ShownFile {
  name: string;
  /** In the form's language, or `''` if it is unknown. */
  size: string;
  /** Where a stored file can be fetched. It is never a URL that runs code. */
  link: string | undefined;
  /** An element that shows an image, or `undefined` for any other file. */
  preview: unknown;
  refused: boolean;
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

export function file(view: FileUploadView, { name, size, link, preview, refused, remove }: ShownFile): Markup {
  const label = view.t('Remove ${title}', { title: name });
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
      ${view.editable ? removeButton : nothing}
    </li>
  `;
}

export function viewOnlyFileUpload(view: FileUploadView): unknown {
  return view.use(view.files.length ? 'fileList' : 'readonly');
}
