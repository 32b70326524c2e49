import { ChoiceElement } from '../../src/element/field/choice-element.js';
import { delegate, VIEW } from '../../src/element/field/delegate.js';
import RadioChoiceWidgetView from './view.js';
import type { RadioChoiceWidget } from './widget.js';

export default class RadioChoiceElement extends ChoiceElement<RadioChoiceWidget> {
  static {
    delegate(this, RadioChoiceWidgetView);
  }

  declare readonly [VIEW]: RadioChoiceWidgetView;

  /** The frame, which all widgets share, may be a user's template that knows nothing of radio buttons. */
  protected override updated(): void {
    const frame = this.querySelector('fieldset');
    for (const [name, value] of Object.entries(this[VIEW].groupAttributes)) {
      if (value) frame?.setAttribute(name, `${value}`);
      else frame?.removeAttribute(name);
    }
  }
}
