import type { Attributes } from '../../src/form/widget/attributes.js';
import { WidgetView } from '../../src/view/widget-view.js';
import { textArea } from '../../templates/controls/text-area.js';
import type { TextAreaWidget } from './widget.js';

export default class TextAreaWidgetView extends WidgetView<TextAreaWidget> {
  static override templates = { textArea };

  override ownAttributes(): Attributes {
    const { rows = 4, cols } = this.widget.options;
    return { rows, cols };
  }
}
