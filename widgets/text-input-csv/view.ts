import type { Attributes } from '../../src/form/widget/attributes.js';
import { type Entry, WidgetView } from '../../src/view/widget-view.js';
import { textInputCsv } from '../../templates/controls/csv.js';
import { writeCsv } from '../text-area-csv/csv.js';
import { shownText, together } from '../text-area-csv/shown-text.js';
import { readLine, writeLine } from './line.js';
import type { TextInputCsvWidget } from './widget.js';

export default class TextInputCsvWidgetView extends WidgetView<TextInputCsvWidget> {
  static override templates = { textInputCsv };

  override get text(): string {
    return shownText(this.field, ([row]) => writeLine(this.field, row?.cells ?? []));
  }

  /** The entry for a line that a person wrote. */
  entryFor(text: string): Entry {
    const { cells, faults } = readLine(this.field, text);
    if (faults.length) return { pstruct: text, shown: { text }, problem: together(faults) };
    return { pstruct: cells.length ? writeCsv([cells], this.widget.options.delimiter) : '', shown: { text } };
  }

  override ownAttributes(): Attributes {
    const { node, children } = this.field;
    const titles = node.typ.repeats ? [] : children.map((child) => this.form.translate(child.node.title));
    return { size: this.widget.options.size, placeholder: (titles.every(Boolean) && titles.join(', ')) || undefined };
  }
}
