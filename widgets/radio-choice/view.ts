import { ancestry } from '../../src/form/tree/paths.js';
import type { Attributes } from '../../src/form/widget/attributes.js';
import { ChoiceWidgetView } from '../../src/view/choice-view.js';
import { clearChoice, radioChoice } from '../../templates/choices/radio-choice.js';
import type { RadioChoiceWidget } from './widget.js';

export default class RadioChoiceWidgetView extends ChoiceWidgetView<RadioChoiceWidget> {
  static override templates = { radioChoice, clearChoice };

  /** The button needs an element. */
  get canClear(): boolean {
    return this.hasElement && this.isClearable;
  }

  /** A field that an optional group requires may be cleared, so that the group can be. */
  protected get isClearable(): boolean {
    const { field, self } = this;
    const mayBeBlank = !field.required || ancestry(field).some(({ node, parent }) => parent && !node.required);
    const isOpen = self.editable && !field.disabled;
    return isOpen && mayBeBlank && self.chosen.size > 0 && self.choices.every(({ value }) => value);
  }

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
