import { WidgetElement } from '../../src/element/widget-element.js';
import { password, viewOnlyPassword } from '../../templates/password.js';
import type { PasswordWidget } from './widget.js';

export default class PasswordElement extends WidgetElement<PasswordWidget> {
  static override templates = { password, 'readonly/password': viewOnlyPassword };
}
