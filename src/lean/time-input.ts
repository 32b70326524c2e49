// It draws with some of that widget's templates.
import './date-input.js';
import TimeInputElement from '../../widgets/time-input/element.js';
import { TimeInputWidget } from '../../widgets/time-input/widget.js';
import { defineElement } from '../element/field/define.js';
import { registerWidget } from '../form/widget/registry.js';

registerWidget('timeInput', TimeInputWidget);
defineElement('sf-time-input', TimeInputElement);
