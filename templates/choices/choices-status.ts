import { html, nothing } from 'lit';
import { keepFocus } from './listbox.js';
import type { ChoiceView } from './select.js';
import type { Markup } from '../view.js';

/** How the loading of choices stands, where they depend on other fields or come from a source. */
export interface ChoicesStatus {
  readonly state: 'loading' | 'failed' | 'ready';
  retry(): void;
}

function failure(view: ChoiceView, status: ChoicesStatus): Markup {
  const retry = html`
    <button type="button" class="sf-button" @mousedown=${keepFocus} @click=${() => status.retry()}>
      ${view.t('Try again')}
    </button>
  `;
  return html`<p class="sf-choices-failure">${view.t('The choices could not be loaded.')} ${retry}</p>`;
}

function news(view: ChoiceView, status: ChoicesStatus): unknown {
  const { field, widget, choices } = view;
  if (status.state === 'failed') return failure(view, status);
  // While a check is pending, the field says so already.
  if (status.state === 'loading')
    return field.pending ? nothing : html`<p class="sf-pending">${view.t('Loading…')}</p>`;
  return widget.frame === 'group' && !choices.length
    ? html`<p class="sf-pending">${view.t('Nothing to choose from')}</p>`
    : nothing;
}

export function choicesStatus(view: ChoiceView, status: ChoicesStatus): Markup {
  return html`<div role="status">${news(view, status)}</div>`;
}
