import { html, nothing } from 'lit';
import type { Markup } from '../view.js';
import type { ChoiceView } from './select.js';

export interface RadioView extends ChoiceView {
  /** Whether something is chosen that may be taken back, and no choice is offered for that. */
  readonly canClear: boolean;
  clear(): void;
}

export function radioChoice(view: RadioView): Markup {
  return html`
    ${view.use('choiceList', 'radio')}
    ${view.canClear ? view.use('clearChoice') : nothing}
  `;
}

export function clearChoice(view: RadioView): Markup {
  return html`
    <button type="button" class="sf-button sf-add sf-clear" @click=${() => view.clear()}>
      ${view.t('Clear the choice')}
    </button>
  `;
}
