import { checkedInput } from '../../templates/controls/checked-input.js';
import { viewOnlyPassword } from '../../templates/controls/password.js';
import CheckedInputWidgetView from '../checked-input/view.js';

export default class CheckedPasswordWidgetView extends CheckedInputWidgetView {
  static override templates = { checkedPassword: checkedInput, 'readonly/checkedPassword': viewOnlyPassword };
}
