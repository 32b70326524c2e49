import type { Field } from '../../src/form/tree/field.js';
import { HiddenWidget } from '../hidden/widget.js';

/** Posts its node's default, whatever was loaded: a token is no part of the data that is edited. */
export class CsrfWidget extends HiddenWidget {
  static override readonly optionNames: readonly string[] = [];
  override readonly secret = true;
  override readonly mustBePosted = true;

  override serialize(field: Field): unknown {
    return super.serialize(field, field.node.default);
  }
}

export default CsrfWidget;
