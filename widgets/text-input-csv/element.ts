import { type ControlElement, WidgetElement } from '../../src/element/field/widget-element.js';
import type { Attributes } from '../../src/form/widget/attributes.js';
import { textInputCsv } from '../../templates/controls/csv.js';
import { writeCsv } from '../text-area-csv/csv.js';
import { shownText, together } from '../text-area-csv/typed.js';
import { readLine, writeLine } from './line.js';
import type { TextInputCsvWidget } from './widget.js';

export default class TextInputCsvElement extends WidgetElement<TextInputCsvWidget> {
  static override templates = { textInputCsv };

  constructor() {
    super();
    this.addEventListener('paste', (event) => this.#paste(event));
  }

  override get text(): string {
    return shownText(this.field, ([row]) => writeLine(this.field, row?.cells ?? []));
  }

  protected override ownAttributes(): Attributes {
    const { node, children } = this.field;
    const titles = node.typ.repeats ? [] : children.map((child) => this.form.translate(child.node.title));
    return { size: this.widget.options.size, placeholder: (titles.every(Boolean) && titles.join(', ')) || undefined };
  }

  protected override read({ value: text }: ControlElement): void {
    if (text === this.text) return;
    const { cells, faults } = readLine(this.field, text);
    if (faults.length) this.enter(text, { text }, together(faults));
    else this.enter(cells.length ? writeCsv([cells]) : '', { text });
  }

  /** A browser joins pasted lines with spaces, which would make one cell of a spreadsheet's column. */
  #paste(event: ClipboardEvent): void {
    const control = event.target as ControlElement;
    const lines = (event.clipboardData?.getData('text/plain') ?? '').split(/[\r\n]+/).filter(Boolean);
    if (lines.length < 2 || !this.editable) return;
    event.preventDefault();
    control.setRangeText(lines.join('\t'), control.selectionStart!, control.selectionEnd!, 'end');
    this.read(control);
  }
}
