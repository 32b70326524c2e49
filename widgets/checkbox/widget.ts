import type { Field } from '../../src/form/tree/field.js';
import type { Control } from '../../src/form/wire/peppercorn.js';
import { Widget, type WidgetOptions, wrongKind } from '../../src/form/widget/widget.js';
import { message } from '../../src/i18n/message.js';
import { failure } from '../../src/schema/read/invalid.js';
import { isAbsent } from '../../src/schema/values/sentinels.js';
import type { TextLike } from '../../src/schema/text/markdown.js';
import { BooleanType } from '../../src/schema/types/boolean.js';

export interface CheckboxOptions extends WidgetOptions {
  /** Text beside the box. The field's title then stands above it. */
  label?: TextLike;
  /** What a ticked box posts; `'true'` by default. For a type other than boolean it is the cstruct too. */
  trueVal?: string | number;
  /** What stands for an unticked box; `'false'` by default. */
  falseVal?: string | number;
}

/** One checkbox. Its pstruct is `trueVal`, or `undefined` for an unticked box. */
export class CheckboxWidget extends Widget<CheckboxOptions> {
  static override readonly optionNames: readonly string[] = ['label', 'trueVal', 'falseVal'];
  override readonly tag: string = 'sf-checkbox';
  override readonly template: string = 'checkbox';
  override readonly frame: string = 'checkboxItem';
  override readonly canBeMissing = false;

  /** What a ticked box posts. */
  get trueVal(): string {
    return `${this.options.trueVal ?? true}`;
  }

  /** What stands for an unticked box. */
  get falseVal(): string {
    return `${this.options.falseVal ?? false}`;
  }

  override serialize({ node }: Field, cstruct: unknown): unknown {
    const isTrue =
      cstruct === this.trueVal || (node.typ instanceof BooleanType && node.typ.read(node, cstruct) === true);
    return isTrue ? this.trueVal : undefined;
  }

  override deserialize(field: Field, pstruct: unknown): unknown {
    if (!isAbsent(pstruct) && typeof pstruct !== 'string') return wrongKind(field);
    const isTicked = pstruct === this.trueVal;
    const { node } = field;
    // A boolean judges any other word itself, so that "on" is not silently false.
    if (!isTicked && typeof pstruct === 'string' && pstruct && pstruct !== this.falseVal)
      return node.typ instanceof BooleanType
        ? pstruct
        : failure(node, message('"${val}" is not one of the choices', { val: pstruct }));
    return node.typ instanceof BooleanType
      ? node.typ.serialize(node, isTicked)
      : isTicked
        ? this.trueVal
        : this.falseVal;
  }

  /** An unticked row posts `falseVal`, and has not been changed by that. */
  override receive(_field: Field, pstruct: unknown): unknown {
    return pstruct === this.falseVal ? undefined : pstruct;
  }

  override controls(field: Field, name: string, pstruct: unknown): Control[] {
    return super.controls(field, name, pstruct ?? (field.parent?.node.typ.repeats ? this.falseVal : undefined));
  }

  override isBlank(_field: Field, pstruct: unknown): boolean {
    return !pstruct || pstruct === this.falseVal;
  }
}

export default CheckboxWidget;
