import type { Field } from '../../src/form/tree/field.js';
import { Widget, type WidgetOptions } from '../../src/form/widget/widget.js';

/** A field for each child of a mapping or tuple, in a fieldset. */
export class MappingWidget<O extends WidgetOptions = WidgetOptions> extends Widget<O> {
  static override readonly optionNames: readonly string[] = [];
  override readonly tag: string = 'sf-mapping';
  override readonly template: string = 'mapping';
  override readonly holds = 'members';
  override readonly frame: string = 'group';
  override readonly canBeMissing = false;

  override deserialize(_field: Field, cstructs: unknown): unknown {
    return cstructs;
  }
}

export default MappingWidget;
