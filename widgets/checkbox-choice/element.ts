import { ChoiceElement } from '../../src/element/choice-element.js';
import { checkboxChoice, choice, choiceList } from '../../templates/checkbox-choice.js';
import type { CheckboxChoiceWidget } from './widget.js';

export default class CheckboxChoiceElement extends ChoiceElement<CheckboxChoiceWidget> {
  static override templates = { checkboxChoice, choiceList, choice };
}
