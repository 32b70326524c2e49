// It draws with some of that widget's templates.
import './date-input.js';
import DateTimeInputElement from '../../widgets/date-time-input/element.js';
import { DateTimeInputWidget } from '../../widgets/date-time-input/widget.js';
import { defineElement } from '../element/field/define.js';
import { registerWidget } from '../form/widget/registry.js';

registerWidget('dateTimeInput', DateTimeInputWidget);
defineElement('sf-date-time-input', DateTimeInputElement);
