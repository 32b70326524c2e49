import type { Field } from '../../src/form/tree/field.js';
import { Widget, type WidgetOptions } from '../../src/form/widget/widget.js';

export interface PasswordOptions extends WidgetOptions {
  /** Whether a password that is loaded, or that a server refused, is put back into the box. */
  redisplay?: boolean;
}

/** A box that hides its text. A password is never trimmed, and messages show `•••` in its place. */
export class PasswordWidget extends Widget<PasswordOptions> {
  static override readonly optionNames: readonly string[] = ['redisplay'];
  override readonly tag: string = 'sf-password';
  override readonly template: string = 'password';
  override readonly secret = true;

  override serialize(field: Field, cstruct: unknown): unknown {
    // One that cannot be typed again has to be kept.
    return this.options.redisplay || field.viewOnly ? super.serialize(field, cstruct) : '';
  }

  override isBlank(_field: Field, pstruct: unknown): boolean {
    return !pstruct;
  }
}

export default PasswordWidget;
