import { delegate } from '../../src/element/field/delegate.js';
import type { ControlElement } from '../../src/element/field/widget-element.js';
import theme from '../../templates/theme/checked-input.css?inline';
import TextInputElement from '../text-input/element.js';
import CheckedInputWidgetView, { type Texts } from './view.js';
import type { CheckedInputWidget } from './widget.js';

/** Its controls are the parts `value` and `confirm`. */
export default class CheckedInputElement extends TextInputElement<CheckedInputWidget> {
  static override theme = theme;

  static {
    delegate(this, CheckedInputWidgetView, ['partText', 'confirmLabel']);
  }

  declare partText: CheckedInputWidgetView['partText'];

  protected override read({ dataset, value }: ControlElement): void {
    if (value === this.partText(dataset.sfControl!)) return;
    const texts = ['value', 'confirm'].map((part) => (part === dataset.sfControl ? value : this.partText(part)));
    const parsed = texts.map((text) => this.parse(text));
    const problem = parsed.find((text) => typeof text !== 'string');
    const named = (parts: unknown[]): Texts =>
      Object.fromEntries(this.widget.partNames(this.field).map((name, pos) => [name, parts[pos]]));
    this.enter(named(problem ? texts : parsed), this.field.node.typ.notation && named(texts), problem);
  }
}
