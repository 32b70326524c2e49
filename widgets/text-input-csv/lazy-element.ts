import { delegate, VIEW } from '../../src/element/field/delegate.js';
import { type ControlElement, WidgetElement } from '../../src/element/field/widget-element.js';
import TextInputCsvWidgetView from './view.js';
import type { TextInputCsvWidget } from './widget.js';

export default class TextInputCsvElement extends WidgetElement<TextInputCsvWidget> {
  static {
    delegate(this, TextInputCsvWidgetView);
  }

  declare readonly [VIEW]: TextInputCsvWidgetView;

  constructor() {
    super();
    this.addEventListener('paste', (event) => this.#paste(event));
  }

  protected override read({ value: text }: ControlElement): void {
    if (text === this.text) return;
    const { pstruct, shown, problem } = this[VIEW].entryFor(text);
    this.enter(pstruct, shown, problem);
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
