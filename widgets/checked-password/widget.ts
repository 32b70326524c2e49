import type { Field } from '../../src/form/tree/field.js';
import { type Message, message } from '../../src/i18n/message.js';
import { type CheckedInputOptions, CheckedInputWidget } from '../checked-input/widget.js';
import type { PasswordOptions } from '../password/widget.js';

export interface CheckedPasswordOptions extends CheckedInputOptions, PasswordOptions {}

/** A new password, typed twice. */
export class CheckedPasswordWidget extends CheckedInputWidget<CheckedPasswordOptions> {
  static override readonly optionNames: readonly string[] = ['redisplay'];
  override readonly tag: string = 'sf-checked-password';
  override readonly template: string = 'checkedPassword';
  override readonly secret = true;
  protected override readonly mismatch: Message = message('Password did not match confirm');

  override serialize(field: Field, cstruct: unknown): unknown {
    return super.serialize(field, this.options.redisplay || field.viewOnly ? cstruct : '');
  }

  override isBlank(_field: Field, pstruct: unknown): boolean {
    return !Object.values(pstruct ?? {}).some(Boolean);
  }
}

export default CheckedPasswordWidget;
