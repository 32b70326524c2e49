import { html, nothing } from 'lit';
import type { View } from './view.js';

export interface PresenceView extends View {
  /** Makes the field's value absent. */
  removeValue(): void;
}

/** Under `exact`, what follows a field: the default of an absent value, and the button that makes a value absent. */
export function presence(view: PresenceView, hint: string | undefined, isRemovable: boolean): unknown {
  const { id, title, disabled } = view.field;
  const label = view.t('Remove ${title}', { title });
  const button = html`
    <button
      type="button"
      class="sf-icon sf-remove"
      data-sf-presence="remove"
      aria-label=${label}
      title=${label}
      ?disabled=${disabled}
      @click=${() => view.removeValue()}
    >×</button>
  `;
  return html`${hint ? html`<p class="sf-hint" id="${id}-hint">${hint}</p>` : nothing}${isRemovable ? button : nothing}`;
}
