import { ChoiceElement } from '../../src/element/choice-element.js';
import type { Attributes } from '../../src/form/attributes.js';
import { radioChoice } from '../../templates/radio-choice.js';
import type { RadioChoiceWidget } from './widget.js';

export default class RadioChoiceElement extends ChoiceElement<RadioChoiceWidget> {
  static override templates = { radioChoice };

  override attributesFor(): Attributes {
    // ARIA gives these states to the group, and not to its buttons.
    return { ...super.attributesFor(), name: this.field.id, 'aria-required': undefined, 'aria-readonly': undefined };
  }
}
