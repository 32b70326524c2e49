import { timeInput } from '../../templates/controls/date-input.js';
import DateInputElement from '../date-input/element.js';
import type { TimeInputWidget } from './widget.js';

export default class TimeInputElement extends DateInputElement<TimeInputWidget> {
  static override templates = { timeInput };
}
