import { html } from 'lit';
import { control } from '../control.js';
import type { Markup, View } from '../view.js';

export function hidden(view: View): Markup {
  return html`<input type="hidden" ${control(view)} .value=${view.text} />`;
}
