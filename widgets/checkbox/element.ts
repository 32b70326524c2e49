import { delegate, VIEW } from '../../src/element/field/delegate.js';
import { type ControlElement, WidgetElement } from '../../src/element/field/widget-element.js';
import CheckboxWidgetView from './view.js';
import type { CheckboxWidget } from './widget.js';

export default class CheckboxElement extends WidgetElement<CheckboxWidget> {
  static {
    delegate(this, CheckboxWidgetView);
  }

  declare readonly [VIEW]: CheckboxWidgetView;

  protected override read({ checked }: ControlElement): void {
    if (checked !== this[VIEW].isTicked) this.enter(checked ? this.widget.trueVal : undefined);
  }
}
