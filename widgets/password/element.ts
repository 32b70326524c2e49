import { delegate } from '../../src/element/field/delegate.js';
import { WidgetElement } from '../../src/element/field/widget-element.js';
import PasswordWidgetView from './view.js';
import type { PasswordWidget } from './widget.js';

export default class PasswordElement extends WidgetElement<PasswordWidget> {
  static {
    delegate(this, PasswordWidgetView);
  }
}
