import { html, nothing } from 'lit';
import type { Shown } from '../../src/view/widget-view.js';
import { errorCount, sectionFields } from '../../templates/groups/sections.js';
import { stepButtons, viewOnlyWizard, wizard, type WizardView } from '../../templates/groups/wizard.js';
import SectionsWidgetView from '../mapping/sections-view.js';
import type { Section } from '../mapping/sections.js';

export default class WizardWidgetView extends SectionsWidgetView implements Shown<WizardView, 'go'> {
  static override templates = { wizard, 'readonly/wizard': viewOnlyWizard, stepButtons, errorCount, sectionFields };

  readonly checking: boolean = false;

  get previous(): Section | undefined {
    return this.self.shownSections.findLast(({ index }) => index < this.self.current!.index);
  }

  get next(): Section | undefined {
    return this.self.shownSections.find(({ index }) => index > this.self.current!.index);
  }

  override render(): unknown {
    const { shown, viewOnly } = this.field;
    return html`${super.render()}${shown && !viewOnly ? this.self.use('stepButtons') : nothing}`;
  }
}
