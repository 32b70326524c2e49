import type { Attributes } from '../../src/form/widget/attributes.js';
import { WidgetView } from '../../src/view/widget-view.js';
import { textInputCsv } from '../../templates/controls/csv.js';
import { shownText } from '../text-area-csv/shown-text.js';
import { writeLine } from './line.js';
import type { TextInputCsvWidget } from './widget.js';

export default class TextInputCsvWidgetView extends WidgetView<TextInputCsvWidget> {
  static override templates = { textInputCsv };

  override get text(): string {
    return shownText(this.field, ([row]) => writeLine(this.field, row?.cells ?? []));
  }

  override ownAttributes(): Attributes {
    const { node, children } = this.field;
    const titles = node.typ.repeats ? [] : children.map((child) => this.form.translate(child.node.title));
    return { size: this.widget.options.size, placeholder: (titles.every(Boolean) && titles.join(', ')) || undefined };
  }
}
