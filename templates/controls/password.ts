import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { control } from '../control.js';
import type { Markup, View } from '../view.js';

export function password(view: View): Markup {
  return html`<input type="password" class="sf-input" ${control(view)} .value=${live(view.text)} />`;
}

/** Always as many dots, so that they tell nothing. */
export function viewOnlyPassword(view: View): Markup {
  return html`<p class="sf-value" id=${view.field.id}>${typeof view.field.initial === 'string' || view.text ? '••••••••' : '–'}</p>`;
}
