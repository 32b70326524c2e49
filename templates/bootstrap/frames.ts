import { html, nothing } from 'lit';
import type { Markup, View } from '../view.js';

export function item(view: View, content: unknown): Markup {
  const { field } = view;
  return html`
    <label class="sf-label form-label ${field.required ? 'sf-required' : ''}" for=${field.id}>${field.title}</label>
    ${content}
    ${view.use('messages')}
    ${view.use('description')}
  `;
}

export function description({ field }: View): unknown {
  return field.node.description
    ? html`<p class="sf-description form-text" id="${field.id}-description">${field.description}</p>`
    : nothing;
}

export function messages(view: View): unknown {
  const { field, error } = view;
  if (error) return html`<p class="sf-error invalid-feedback d-block" id="${field.id}-error">${error}</p>`;
  return field.pending ? html`<p class="sf-pending form-text">${view.t('Checking…')}</p>` : nothing;
}
