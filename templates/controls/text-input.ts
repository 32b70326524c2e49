import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { control } from '../control.js';
import type { Markup, View } from '../view.js';

export function textInput(view: View): Markup {
  return html`<input type="text" class="sf-input" ${control(view)} .value=${live(view.text)} />`;
}
