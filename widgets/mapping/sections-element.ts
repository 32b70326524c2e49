import type { Field } from '../../src/form/tree/field.js';
import type { SectionsView } from '../../templates/groups/sections.js';
import MappingElement from './element.js';
import type { SectionsWidget } from './layout.js';
import { type Section, sectionsOf } from './sections.js';

/** What the elements of tabs and wizards share: which section is open. All sections stay in the DOM. */
export abstract class SectionsElement extends MappingElement<SectionsWidget> implements SectionsView {
  sections: readonly Section[] = [];
  outside: readonly Field[] = [];
  current: Section | undefined;
  /** `undefined` opens the first section that has errors, or else the first. */
  #wanted: number | undefined;

  get shownSections(): Section[] {
    return this.sections.filter(({ shown }) => shown);
  }

  protected open(section: Section | undefined): void {
    this.#wanted = section?.index;
    this.requestUpdate();
  }

  override reveal(member: Field): void {
    const section = sectionsOf(this.field).sections.find(({ members }) => members.includes(member));
    if (section) this.open(section);
  }

  protected override willUpdate(): void {
    Object.assign(this, sectionsOf(this.field));
    const shown = this.shownSections;
    const wanted = this.#wanted ?? shown.find(({ errorCount }) => errorCount)?.index ?? 0;
    this.current = shown.find(({ index }) => index >= wanted) ?? shown.at(-1);
    this.#wanted = this.current?.index;
  }
}
