import { WidgetView } from '../../src/view/widget-view.js';
import { password, viewOnlyPassword } from '../../templates/controls/password.js';
import type { PasswordWidget } from './widget.js';

export default class PasswordWidgetView extends WidgetView<PasswordWidget> {
  static override templates = { password, 'readonly/password': viewOnlyPassword };
}
