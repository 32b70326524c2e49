import { delegate } from '../../src/element/field/delegate.js';
import CheckedInputElement from '../checked-input/lazy-element.js';
import CheckedPasswordWidgetView from './view.js';

export default class CheckedPasswordElement extends CheckedInputElement {
  static override theme = CheckedInputElement.theme;

  static {
    delegate(this, CheckedPasswordWidgetView);
  }
}
