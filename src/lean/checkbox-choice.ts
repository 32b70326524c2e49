import CheckboxChoiceElement from '../../widgets/checkbox-choice/element.js';
import { CheckboxChoiceWidget } from '../../widgets/checkbox-choice/widget.js';
import { defineElement } from '../element/field/define.js';
import { registerWidget } from '../form/widget/registry.js';

registerWidget('checkboxChoice', CheckboxChoiceWidget);
defineElement('sf-checkbox-choice', CheckboxChoiceElement);
