import { html, nothing } from 'lit';
import type { Field } from '../../src/form/tree/field.js';
import type { Section } from '../../widgets/mapping/sections.js';
import type { Markup, View } from '../view.js';

export interface SectionsView extends View {
  readonly sections: readonly Section[];
  readonly shownSections: readonly Section[];
  readonly current: Section | undefined;
  /** The members that are in no section. */
  readonly outside: readonly Field[];
}

/** The mark on a tab, a step or an accordion that has errors in it. */
export function errorCount(view: View, count: number): unknown {
  return count
    ? html`<span class="sf-count" role="img" aria-label=${view.t('Errors: ${count}', { count })}>${count}</span>`
    : nothing;
}

export function sectionFields(view: View, { members, isChild }: Section): Markup {
  return html`
    <div class=${isChild ? 'sf-fields sf-titled' : 'sf-fields'}>
      ${members.map((member) => view.child(member))}
    </div>
  `;
}
