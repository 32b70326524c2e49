import { ChoiceElement } from '../../src/element/field/choice-element.js';
import { delegate } from '../../src/element/field/delegate.js';
import CheckboxChoiceWidgetView from './view.js';
import type { CheckboxChoiceWidget } from './widget.js';

export default class CheckboxChoiceElement extends ChoiceElement<CheckboxChoiceWidget> {
  static {
    delegate(this, CheckboxChoiceWidgetView);
  }

  /** A box that is no longer offered goes once it is unticked, and must not take the focus with it. */
  protected override update(changed: Map<PropertyKey, unknown>): void {
    const hadFocus = this.hasUpdated && this.matches(':focus-within');
    super.update(changed);
    if (hadFocus && this.field.shown && !this.matches(':focus-within')) this.focus();
  }
}
