import { html, nothing } from 'lit';
import type { Markup, View } from '../view.js';

export interface MappingView extends View {
  /** Opens or closes an optional group of a recursive schema. */
  toggle(): void;
}

export function optionalGroup(view: MappingView, content: unknown): Markup {
  const { absent, title, viewOnly, locked, disabled } = view.field;
  const text = absent ? view.t('Add ${title}', { title }) : view.t('Remove ${title}', { title });
  return html`${absent ? nothing : content}${viewOnly || locked ? nothing : html`<button type="button" class="sf-button sf-add" ?disabled=${disabled} @click=${() => view.toggle()}>${text}</button>`}`;
}
