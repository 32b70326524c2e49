import { checkedInput } from '../../templates/controls/checked-input.js';
import { viewOnlyPassword } from '../../templates/controls/password.js';
import CheckedInputElement from '../checked-input/element.js';

export default class CheckedPasswordElement extends CheckedInputElement {
  static override templates = { checkedPassword: checkedInput, 'readonly/checkedPassword': viewOnlyPassword };
  static override theme = CheckedInputElement.theme;
}
