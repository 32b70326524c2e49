import { html, nothing } from 'lit';
import type { Markup, View } from '../view.js';

export interface MappingView extends View {
  /** Opens or closes an optional group of a recursive schema. */
  toggle(): void;
}

export function optionalGroup(view: MappingView, content: unknown): Markup {
  const { absent, title, viewOnly, locked, disabled } = view.field;
  const toggle = html`
    <button
      type="button"
      class="sf-button sf-add"
      data-sf-presence=${absent ? 'add' : 'remove'}
      ?disabled=${disabled}
      @click=${() => view.toggle()}
    >
      ${absent ? view.t('Add ${title}', { title }) : view.t('Remove ${title}', { title })}
    </button>
  `;
  return html`
    ${absent ? nothing : content}
    ${viewOnly || locked ? nothing : toggle}
  `;
}
