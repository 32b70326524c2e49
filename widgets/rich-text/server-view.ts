import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import type { Attributes } from '../../src/form/widget/attributes.js';
import RichTextWidgetView from './view.js';

/** With no script, the HTML is edited as text. */
export default class RichTextServerView extends RichTextWidgetView {
  /** The built-in sanitizer needs a DOM. Unless the widget has one of its own, the HTML is shown as text. */
  override get sanitized(): unknown {
    const { sanitize } = this.widget.options;
    return sanitize ? unsafeHTML(sanitize(this.text)) : this.text;
  }

  override ownAttributes(): Attributes {
    return { rows: this.widget.options.rows ?? 6, translate: 'no' };
  }
}
