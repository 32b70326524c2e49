import { WidgetElement } from '../../src/element/field/widget-element.js';
import type { Attributes } from '../../src/form/widget/attributes.js';
import { textArea } from '../../templates/controls/text-area.js';
import type { TextAreaWidget } from './widget.js';

export default class TextAreaElement extends WidgetElement<TextAreaWidget> {
  static override templates = { textArea };

  protected override ownAttributes(): Attributes {
    const { rows = 4, cols } = this.widget.options;
    return { rows, cols };
  }
}
