import { html, nothing } from 'lit';
import type { Choice } from '../../src/schema/rules/choice-list.js';
import { attributes, control } from '../control.js';
import type { CsvView } from '../controls/csv.js';
import type { FileUploadView } from '../controls/file-upload.js';
import type { Markup, View } from '../view.js';

export interface SuggestingView extends View {
  /** The suggestions, if they are a list. */
  readonly suggestions: readonly Choice[];
}

export function autocompleteInput(view: SuggestingView): Markup {
  const { field, suggestions } = view;
  const option = ({ value, label }: Choice): Markup =>
    html`<option value=${value} label=${label === value ? nothing : label}></option>`;
  return html`
    ${view.use('textInput')}
    ${suggestions.length ? html`<datalist id="${field.id}-list">${suggestions.map(option)}</datalist>` : nothing}
  `;
}

export function richText(view: View): unknown {
  return view.use('textArea');
}

export function textAreaCsv(view: CsvView): Markup {
  return html`
    ${view.use('textArea')}
    <div class="sf-csv-bar">
      <p class="sf-description" id="${view.field.id}-status">${view.status}</p>
    </div>
  `;
}

export interface PlainFileView extends FileUploadView {
  /** The hidden inputs that stand before and after the file input. */
  readonly hiddenControls: Readonly<Record<'before' | 'after', readonly (readonly [name: string, value: string])[]>>;
}

/** The browser's own control is in sight, since nothing else would say which file has been chosen. */
export function fileUpload(view: PlainFileView): Markup {
  const { field, rules, hiddenControls } = view;
  const hidden = ([name, value]: readonly [string, string]): Markup =>
    html`<input type="hidden" name=${name} value=${value} />`;
  return html`
    ${hiddenControls.before.map(hidden)}
    <div class="sf-drop" data-plain>
      <input type="file" ${control(view)} />
      ${rules ? html` <span class="sf-drop-rules" dir="auto" id="${field.id}-rules">${rules}</span>` : nothing}
    </div>
    ${hiddenControls.after.map(hidden)}
    ${view.files.length ? view.use('fileList') : nothing}
  `;
}

/** A box for each part of a pstruct, for an application's own widget whose element draws several controls. */
export function parts(view: View): Markup {
  const { field } = view;
  const part = ([name, text]: [string, string], pos: number): Markup => {
    const id = pos || view.widget.frame === 'group' ? `${field.id}-part-${pos}` : field.id;
    return html`
      <label class="sf-part">
        <span>${view.t(name)}</span>
        <input type="text" class="sf-input" ${attributes({ ...view.attributesFor(name), id })} .value=${text} />
      </label>
    `;
  };
  return html`<div class="sf-parts">${Object.entries(field.pstruct as Record<string, string>).map(part)}</div>`;
}
