import { timeInput } from '../../templates/controls/date-input.js';
import DateInputWidgetView from '../date-input/view.js';
import type { TimeInputWidget } from './widget.js';

export default class TimeInputWidgetView extends DateInputWidgetView<TimeInputWidget> {
  static override templates = { timeInput };
}
