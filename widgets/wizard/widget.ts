import { SectionsWidget } from '../mapping/sections-widget.js';

/** A mapping in steps, each of which is checked before the next is shown. */
export class WizardWidget extends SectionsWidget {
  static override readonly optionNames: readonly string[] = [];
  override readonly tag: string = 'sf-wizard';
  override readonly template: string = 'wizard';
}

export default WizardWidget;
