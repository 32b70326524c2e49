import { WidgetElement } from '../../src/element/field/widget-element.js';
import { password, viewOnlyPassword } from '../../templates/controls/password.js';
import type { PasswordWidget } from './widget.js';

export default class PasswordElement extends WidgetElement<PasswordWidget> {
  static override templates = { password, 'readonly/password': viewOnlyPassword };
}
