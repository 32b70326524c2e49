import { delegate, VIEW } from '../../src/element/field/delegate.js';
import type { ControlElement } from '../../src/element/field/widget-element.js';
import theme from '../../templates/theme/checked-input.css?inline';
import TextInputElement from '../text-input/element.js';
import CheckedInputWidgetView from './view.js';
import type { CheckedInputWidget } from './widget.js';

/** Its controls are the parts `value` and `confirm`. */
export default class CheckedInputElement extends TextInputElement<CheckedInputWidget> {
  static override theme = theme;

  static {
    delegate(this, CheckedInputWidgetView, ['partText', 'confirmLabel']);
  }

  declare readonly [VIEW]: CheckedInputWidgetView;
  declare partText: CheckedInputWidgetView['partText'];

  protected override read({ dataset, value }: ControlElement): void {
    if (value === this.partText(dataset.sfControl!)) return;
    const texts = ['value', 'confirm'].map((part) => (part === dataset.sfControl ? value : this.partText(part)));
    const { pstruct, shown, problem } = this[VIEW].entryFor(texts);
    this.enter(pstruct, shown, problem);
  }
}
