import { delegate } from '../../src/element/field/delegate.js';
import shared from '../../templates/theme/sections.css?inline';
import own from '../../templates/theme/tabs.css?inline';
import { SectionsElement } from '../mapping/sections-element.js';
import type { Section } from '../mapping/sections.js';
import TabsWidgetView from './view.js';

export default class TabsElement extends SectionsElement {
  static override theme = shared + own;

  static {
    delegate(this, TabsWidgetView);
  }

  select(section: Section): void {
    this.open(section);
    this.performUpdate();
    this.querySelector<HTMLElement>(`#${this.field.id}-tab-${section.index}`)?.focus();
  }

  onTabKey(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const shown = this.shownSections;
    const at = shown.indexOf(this.current!);
    const step = getComputedStyle(this).direction === 'rtl' ? -1 : 1;
    const to = { ArrowRight: at + step, ArrowLeft: at - step, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    this.select(shown.at(to % shown.length)!);
  }
}
