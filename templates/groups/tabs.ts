import { html, nothing } from 'lit';
import type { Section } from '../../widgets/mapping/sections.js';
import type { SectionsView } from './sections.js';
import type { Markup } from '../view.js';

export interface TabsView extends SectionsView {
  /** Opens a tab and moves the focus to it. */
  select(section: Section): void;
  /** The arrow keys, Home and End in the list of tabs. */
  onTabKey(event: KeyboardEvent): void;
}

/** The classes of the list of tabs, of a tab, of the open tab, and of a panel. */
export interface TabClasses {
  list: string;
  tab: string;
  openTab: string;
  panel: string;
}

const PLAIN: TabClasses = { list: 'sf-tabs', tab: 'sf-tab', openTab: 'sf-tab', panel: 'sf-panel' };

export function tabs(view: TabsView, classes = PLAIN): Markup {
  const { field, current } = view;
  // Not a button, which a disabled fieldset would disable.
  const tab = (section: Section): Markup => html`
    <div
      class=${section === current ? classes.openTab : classes.tab}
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
      class=${classes.panel}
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
      class=${classes.list}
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
