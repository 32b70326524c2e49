import { html, nothing } from 'lit';
import type { Section } from '../../widgets/mapping/sections.js';
import type { MappingView } from '../groups/optional-group.js';
import { type RowRemoval, rowRemoval as plainRemoval, type SequenceView } from '../groups/sequence.js';
import type { TabsView } from '../groups/tabs.js';
import type { Markup } from '../view.js';
import type { WizardView } from '../groups/wizard.js';

export function addButton(view: SequenceView): Markup {
  return html`
    <button
      type="button"
      class="btn btn-secondary btn-sm"
      data-sf-action="add"
      ?disabled=${!view.allows('add')}
    >${view.addText}</button>
  `;
}

export function rowRemoval(view: SequenceView, removal: RowRemoval): Markup {
  return plainRemoval(view, removal, 'btn btn-secondary btn-sm');
}

export function optionalGroup(view: MappingView, content: unknown): Markup {
  const { absent, title, viewOnly, locked, disabled } = view.field;
  const toggle = html`
    <button type="button" class="sf-add btn btn-secondary btn-sm" ?disabled=${disabled} @click=${() => view.toggle()}>
      ${absent ? view.t('Add ${title}', { title }) : view.t('Remove ${title}', { title })}
    </button>
  `;
  return html`
    ${absent ? nothing : content}
    ${viewOnly || locked ? nothing : toggle}
  `;
}

export function tabs(view: TabsView): Markup {
  const { field, current } = view;
  // Not a button, which a disabled fieldset would disable.
  const tab = (section: Section): Markup => html`
    <div
      class="nav-link ${section === current ? 'active' : ''}"
      role="tab"
      id="${field.id}-tab-${section.index}"
      aria-controls="${field.id}-panel-${section.index}"
      aria-selected=${section === current}
      tabindex=${section === current ? 0 : -1}
      @click=${() => view.select(section)}
    >
      ${section.title} ${view.use('errorCount', section.errorCount)}
    </div>
  `;
  const panel = (section: Section): Markup => html`
    <div
      class="sf-panel tab-pane"
      role="tabpanel"
      data-title=${section.shown ? section.title : nothing}
      id="${field.id}-panel-${section.index}"
      aria-labelledby="${field.id}-tab-${section.index}"
      tabindex=${field.viewOnly || field.disabled ? 0 : -1}
      ?hidden=${section !== current}
    >
      ${view.use('sectionFields', section)}
    </div>
  `;
  return html`
    ${view.outside.map((member) => view.child(member))}
    <div
      class="nav nav-tabs mb-3"
      role="tablist"
      aria-label=${field.title || view.t('Sections')}
      ?hidden=${!current}
      @keydown=${(event: KeyboardEvent) => view.onTabKey(event)}
    >
      ${view.shownSections.map(tab)}
    </div>
    ${view.sections.map(panel)}
  `;
}

export function stepButtons(view: WizardView): Markup {
  const { previous, next, checking } = view;
  const back = (to: Section): Markup => html`
    <button type="button" class="btn btn-secondary" @click=${() => view.go(to)}>${view.t('Back')}</button>
  `;
  const forward = (to: Section): Markup => html`
    <button
      type="button"
      class="btn btn-primary"
      aria-disabled=${checking ? 'true' : nothing}
      @click=${() => view.go(to)}
    >
      ${view.t('Next')}
    </button>
  `;
  return html`
    <div class="sf-step-buttons" ?hidden=${!previous && !next}>
      ${previous ? back(previous) : nothing}
      ${next ? forward(next) : nothing}
    </div>
  `;
}
