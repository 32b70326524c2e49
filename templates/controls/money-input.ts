import { html } from 'lit';
import type { View } from '../view.js';

export interface MoneyView extends View {
  /** The currency's sign in the page's language, or `''`. */
  readonly sign: string;
}

export function moneyInput(view: MoneyView): unknown {
  const input = view.use('textInput');
  if (!view.sign) return input;
  return html`
    <div class="sf-affixed">
      <span id="${view.field.id}-sign">${view.sign}</span>
      ${input}
    </div>
  `;
}
