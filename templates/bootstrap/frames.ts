import { html, nothing } from 'lit';
import { description as plainDescription } from '../frames.js';
import { titleOf } from '../texts.js';
import type { Markup, View } from '../view.js';

export function item(view: View, content: unknown): Markup {
  const { field } = view;
  return html`
    <label class="sf-label form-label ${field.required ? 'sf-required' : ''}" for=${field.id}>${titleOf(view, field)}</label>
    ${content}
    ${view.use('messages')}
    ${view.use('description')}
  `;
}

export function description(view: View): unknown {
  return plainDescription(view, 'sf-description form-text');
}

export function messages(view: View): unknown {
  const { field, error } = view;
  if (error) return html`<p class="sf-error invalid-feedback d-block" id="${field.id}-error">${error}</p>`;
  if (view.shownWarnings.length) return view.use('warnings');
  return field.pending ? html`<p class="sf-pending form-text">${view.t('Checking…')}</p>` : nothing;
}
