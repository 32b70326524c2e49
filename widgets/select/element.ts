import { ChoiceElement } from '../../src/element/field/choice-element.js';
import { delegate } from '../../src/element/field/delegate.js';
import SelectWidgetView from './view.js';
import type { SelectWidget } from './widget.js';

export default class SelectElement extends ChoiceElement<SelectWidget> {
  static {
    delegate(this, SelectWidgetView);
  }

  /** By the options themselves, since `:checked` finds none in happy-dom. */
  protected override read(control: Element): void {
    if (!(control instanceof HTMLSelectElement)) return super.read(control);
    this.choose([...control.options].filter(({ selected }) => selected).map(({ value }) => value));
  }

  /** A select may pick an option by itself as options come and go. */
  protected override updated(): void {
    const [control] = this.controls;
    if (control instanceof HTMLSelectElement && !control.multiple) control.value = [...this.chosen][0] ?? '';
  }
}
