import { html } from 'lit';
import type { PartsView } from './date-input.js';
import type { Markup } from '../view.js';

export interface CheckedView extends PartsView {
  readonly confirmLabel: string;
}

/** The frame's label is the first box's. */
export function checkedInput(view: CheckedView): Markup {
  return html`
    ${view.use('partInput', 'value')}
    <div class="sf-confirm">
      <label class="sf-label" for="${view.field.id}-confirm">${view.confirmLabel}</label>${' '}
      ${view.use('partInput', 'confirm')}
    </div>
  `;
}
