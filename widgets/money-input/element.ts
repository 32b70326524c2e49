import { delegate } from '../../src/element/field/delegate.js';
import TextInputElement from '../text-input/element.js';
import MoneyInputWidgetView from './view.js';
import type { MoneyInputWidget } from './widget.js';

export default class MoneyInputElement extends TextInputElement<MoneyInputWidget> {
  static {
    delegate(this, MoneyInputWidgetView, ['sign']);
  }
}
