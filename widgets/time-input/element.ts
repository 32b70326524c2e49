import { delegate } from '../../src/element/field/delegate.js';
import DateInputElement from '../date-input/element.js';
import TimeInputWidgetView from './view.js';
import type { TimeInputWidget } from './widget.js';

export default class TimeInputElement extends DateInputElement<TimeInputWidget> {
  static {
    delegate(this, TimeInputWidgetView);
  }
}
