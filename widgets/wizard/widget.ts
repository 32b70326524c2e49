import type { SchemaNode } from '../../src/schema/node/node.js';
import { type SectionsOptions, SectionsWidget } from '../mapping/sections-widget.js';

export interface WizardOptions extends SectionsOptions {
  /**
   * Adds a last step that lists the answers, each with a link that changes it and then comes back. A text is that
   * step's title, which is "Check your answers" by default.
   */
  review?: boolean | string;
  /** Gives each step an entry in the browser's history, so that its Back button goes one step back. */
  history?: boolean;
}

/** A mapping in steps, each of which is checked before the next is shown. */
export class WizardWidget extends SectionsWidget {
  static override readonly optionNames: readonly string[] = ['review', 'history'];
  declare readonly options: Readonly<WizardOptions>;
  override readonly tag: string = 'sf-wizard';
  override readonly template: string = 'wizard';

  constructor(options?: WizardOptions) {
    super(options);
  }

  override verify(node: SchemaNode): void {
    super.verify(node);
    const { review = false, history = false } = this.options;
    if (!['boolean', 'string'].includes(typeof review)) throw new TypeError('review must be true, false or a title.');
    if (typeof history !== 'boolean') throw new TypeError('history must be true or false.');
  }
}

export default WizardWidget;
