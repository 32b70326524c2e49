import { Widget } from '../../src/form/widget/widget.js';

/** Posts a value that a person neither sees nor edits. */
export class HiddenWidget extends Widget {
  static override readonly optionNames: readonly string[] = [];
  override readonly tag: string = 'sf-hidden';
  override readonly template: string = 'hidden';
  override readonly frame: string = 'bare';
}

export default HiddenWidget;
