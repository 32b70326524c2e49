import { html } from 'lit';
import type { Markup, View } from '../view.js';

export function autocompleteInput(view: View): Markup {
  return html`
    ${view.use('textInput')}
    ${view.use('listbox')}
  `;
}
