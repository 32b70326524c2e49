import { html, nothing } from 'lit';
import type { ChoiceView } from '../choices/select.js';
import type { Markup } from '../view.js';

export interface PlainComboboxView extends ChoiceView {
  /** Whether text that is none of the choices is accepted. */
  readonly takesText: boolean;
}

/** A select, and a box for text that is not among its choices. */
export function combobox(view: PlainComboboxView): Markup {
  const other = (): Markup => html`
    <div class="sf-other">${view.use('labelledPart', 'tag', view.t('Not in the list'))}</div>
  `;
  return html`
    ${view.use('select')}
    ${view.takesText && view.editable ? other() : nothing}
  `;
}

/** A radio button that is chosen can only be unchosen by choosing another. */
export function clearChoice(view: ChoiceView): unknown {
  return view.use('choice', 'radio', { value: '', label: view.t('Clear the choice'), given: '' });
}

export function loadFailure(view: ChoiceView): Markup {
  return html`<p class="sf-choices-failure">${view.t('The choices could not be loaded.')}</p>`;
}
