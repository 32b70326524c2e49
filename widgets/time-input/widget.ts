import { DateInputWidget } from '../date-input/widget.js';

/** The browser's own time control. The pstruct is `{ time }`. */
export class TimeInputWidget extends DateInputWidget {
  static override readonly optionNames: readonly string[] = [];
  override readonly tag: string = 'sf-time-input';
  override readonly template: string = 'timeInput';
  override readonly parts: readonly string[] = ['time'];
}

export default TimeInputWidget;
