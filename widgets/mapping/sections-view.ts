import type { Field } from '../../src/form/tree/field.js';
import type { Shown } from '../../src/view/widget-view.js';
import type { SectionsView } from '../../templates/groups/sections.js';
import type { SectionsWidget } from './sections-widget.js';
import { type Section, sectionsOf } from './sections.js';
import MappingWidgetView from './view.js';

/** What the views of tabs and wizards share: the sections, and which of them is open. */
export default class SectionsWidgetView extends MappingWidgetView<SectionsWidget> implements Shown<SectionsView> {
  sections: readonly Section[] = [];
  outside: readonly Field[] = [];
  current: Section | undefined;
  #wanted: number | undefined;

  get shownSections(): Section[] {
    return this.self.sections.filter(({ shown }) => shown);
  }

  /** Has a section open at the next drawing. `undefined` opens the first that has errors, or else the first. */
  open(section: Section | undefined): void {
    this.#wanted = section?.index;
  }

  protected findSections(): { sections: Section[]; outside: readonly Field[] } {
    return sectionsOf(this.field);
  }

  override prepare(): void {
    const { self } = this;
    Object.assign(self, this.findSections());
    const shown = self.shownSections;
    const wanted = this.#wanted ?? shown.find(({ errorCount }) => errorCount)?.index ?? 0;
    self.current = shown.find(({ index }) => index >= wanted) ?? shown.at(-1);
    this.#wanted = self.current?.index;
  }
}
