import type { Attributes } from '../../src/form/widget/attributes.js';
import { ChoiceWidgetView } from '../../src/view/choice-view.js';
import { radioChoice } from '../../templates/choices/radio-choice.js';
import type { RadioChoiceWidget } from './widget.js';

export default class RadioChoiceWidgetView extends ChoiceWidgetView<RadioChoiceWidget> {
  static override templates = { radioChoice };

  override attributesFor(): Attributes {
    return { ...super.attributesFor(), name: this.field.id, 'aria-required': undefined, 'aria-readonly': undefined };
  }

  /** ARIA gives these states to the group and not to its buttons. */
  get groupAttributes(): Attributes {
    const { required, locked, messages } = this.field;
    return {
      role: 'radiogroup',
      'aria-required': required && 'true',
      'aria-readonly': locked && 'true',
      'aria-invalid': messages.length > 0 && 'true',
    };
  }
}
