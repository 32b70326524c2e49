import { type ChoiceOptions, ChoiceWidget } from '../../src/form/widget/choices.js';
import type { Field } from '../../src/form/tree/field.js';
import type { Invalid } from '../../src/schema/read/invalid.js';

export interface ComboboxOptions extends ChoiceOptions {
  /** By default `true` for a set, list or sequence. */
  multiple?: boolean;
  /** Accepts text that is none of the choices. */
  tags?: boolean;
}

/** A select that is searched by typing. */
export class ComboboxWidget extends ChoiceWidget<ComboboxOptions> {
  static override readonly optionNames: readonly string[] = ['multiple', 'tags'];
  override readonly tag: string = 'sf-combobox';
  override readonly template: string = 'combobox';

  protected override accept(field: Field, posted: unknown): string | Invalid {
    const isTag = this.options.tags && typeof posted === 'string' && !this.choices(field).has(posted);
    return isTag ? posted : super.accept(field, posted);
  }
}

export default ComboboxWidget;
