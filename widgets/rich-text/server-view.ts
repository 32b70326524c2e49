import type { Attributes } from '../../src/form/widget/attributes.js';
import RichTextWidgetView from './view.js';

/** With no script, the HTML is edited as text. */
export default class RichTextServerView extends RichTextWidgetView {
  override ownAttributes(): Attributes {
    return { rows: this.widget.options.rows ?? 6, translate: 'no' };
  }
}
