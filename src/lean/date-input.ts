import DateInputElement from '../../widgets/date-input/element.js';
import { DateInputWidget } from '../../widgets/date-input/widget.js';
import { defineElement } from '../element/field/define.js';
import { registerWidget } from '../form/widget/registry.js';

registerWidget('dateInput', DateInputWidget);
defineElement('sf-date-input', DateInputElement);
