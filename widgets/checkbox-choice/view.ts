import { ChoiceWidgetView } from '../../src/view/choice-view.js';
import { checkboxChoice, choice, choiceList } from '../../templates/choices/checkbox-choice.js';
import type { CheckboxChoiceWidget } from './widget.js';

export default class CheckboxChoiceWidgetView extends ChoiceWidgetView<CheckboxChoiceWidget> {
  static override templates = { checkboxChoice, choiceList, choice };
}
