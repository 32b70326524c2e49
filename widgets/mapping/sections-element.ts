import { delegate, VIEW } from '../../src/element/field/delegate.js';
import type { Field } from '../../src/form/tree/field.js';
import MappingElement from './element.js';
import SectionsWidgetView from './sections-view.js';
import type { SectionsWidget } from './sections-widget.js';
import { type Section, sectionsOf } from './sections.js';

/** What the elements of tabs and wizards share: which section is open. All sections stay in the DOM. */
export abstract class SectionsElement extends MappingElement<SectionsWidget> {
  static {
    delegate(this, SectionsWidgetView, ['sections', 'outside', 'current', 'shownSections']);
  }

  declare readonly [VIEW]: SectionsWidgetView;
  declare sections: SectionsWidgetView['sections'];
  declare current: SectionsWidgetView['current'];
  declare readonly shownSections: SectionsWidgetView['shownSections'];

  protected open(section: Section | undefined): void {
    this[VIEW].open(section);
    this.requestUpdate();
  }

  override reveal(member: Field): void {
    const section = sectionsOf(this.field).sections.find(({ members }) => members.includes(member));
    if (section) this.open(section);
  }
}
