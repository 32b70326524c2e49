import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { control } from '../control.js';
import type { Markup, View } from '../view.js';

export function password(view: View): Markup {
  return html`<input type="password" class="sf-input" ${control(view)} .value=${live(view.text)} />`;
}

/** Always as many dots, so that they tell nothing. */
export function viewOnlyPassword({ field, text }: View): Markup {
  const hasValue = typeof field.initial === 'string' || !!text;
  return html`<p class="sf-value" id=${field.id}>${hasValue ? '••••••••' : '–'}</p>`;
}
