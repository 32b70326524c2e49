import { html, nothing } from 'lit';
import type { Markup, View } from '../view.js';

export interface CsvView extends View {
  /** The columns that are wanted, or what was made of the text. */
  readonly status: string;
  /** Why the last file was refused, or `''`. */
  readonly fileError: string;
  /** Whether a file has just replaced other text. */
  readonly canUndo: boolean;
  takeFiles(files: FileList | null): void;
  undo(): void;
}

function fileChooser(view: CsvView): Markup {
  const { disabled } = view.field;
  const choose = ({ currentTarget }: Event): void =>
    (currentTarget as Element).parentElement!.querySelector('input')!.click();
  const chosen = ({ currentTarget }: Event): void => {
    const input = currentTarget as HTMLInputElement;
    view.takeFiles(input.files);
    // So that the same file can be chosen again once it is corrected.
    input.value = '';
  };
  return html`
    <button type="button" class="sf-button sf-add" ?disabled=${disabled} @click=${choose}>
      ${view.t('Load a CSV file')}
    </button>
    <input type="file" hidden accept=".csv,.tsv,.txt,text/csv,text/plain" ?disabled=${disabled} @change=${chosen} />
  `;
}

function undoButton(view: CsvView): Markup {
  return html`
    <button type="button" class="sf-button sf-add" ?disabled=${view.field.disabled} @click=${() => view.undo()}>
      ${view.t('Undo')}
    </button>
  `;
}

export function textAreaCsv(view: CsvView): Markup {
  const { id, locked } = view.field;
  return html`
    ${view.use('textArea')}
    <div class="sf-csv-bar">
      <p class="sf-description" id="${id}-status">${view.status}</p>
      ${view.canUndo ? undoButton(view) : nothing} ${locked ? nothing : fileChooser(view)}
    </div>
    ${view.fileError ? html`<p class="sf-error">${view.fileError}</p>` : nothing}
  `;
}

export function textInputCsv(view: View): unknown {
  return view.use('textInput');
}
