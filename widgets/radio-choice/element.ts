import { ChoiceElement } from '../../src/element/field/choice-element.js';
import type { Attributes } from '../../src/form/widget/attributes.js';
import { radioChoice } from '../../templates/choices/radio-choice.js';
import type { RadioChoiceWidget } from './widget.js';

export default class RadioChoiceElement extends ChoiceElement<RadioChoiceWidget> {
  static override templates = { radioChoice };

  override attributesFor(): Attributes {
    return { ...super.attributesFor(), name: this.field.id, 'aria-required': undefined, 'aria-readonly': undefined };
  }

  /** ARIA gives these states to the group and not to its buttons. The group is the frame, which all widgets share. */
  protected override updated(): void {
    const { required, locked, messages } = this.field;
    const frame = this.querySelector('fieldset');
    if (!frame) return;
    frame.role = 'radiogroup';
    frame.ariaRequired = required ? 'true' : null;
    frame.ariaReadOnly = locked ? 'true' : null;
    frame.ariaInvalid = messages.length ? 'true' : null;
  }
}
