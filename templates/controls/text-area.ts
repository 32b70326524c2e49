import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { control } from '../control.js';
import type { Markup, View } from '../view.js';

export function textArea(view: View): Markup {
  return html`<textarea class="sf-input" ${control(view)} .value=${live(view.text)}></textarea>`;
}
