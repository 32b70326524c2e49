import CheckboxElement from '../../widgets/checkbox/element.js';
import { CheckboxWidget } from '../../widgets/checkbox/widget.js';
import { defineElement } from '../element/field/define.js';
import { registerWidget } from '../form/widget/registry.js';

registerWidget('checkbox', CheckboxWidget);
defineElement('sf-checkbox', CheckboxElement);
