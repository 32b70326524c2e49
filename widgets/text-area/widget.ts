import type { Field } from '../../src/form/tree/field.js';
import { Widget } from '../../src/form/widget/widget.js';
import type { Control } from '../../src/form/wire/peppercorn.js';
import { visibleText, withoutInvisible } from '../text-input/invisible.js';
import type { TextOptions } from '../text-input/widget.js';

export interface TextAreaOptions extends TextOptions {
  /** The height in lines, which is 4 by default. */
  rows?: number;
  /** The width in characters. By default the box takes the full width. */
  cols?: number;
}

/** A box for several lines of text. */
export class TextAreaWidget extends Widget<TextAreaOptions> {
  static override readonly optionNames: readonly string[] = ['strip', 'rows', 'cols'];
  override readonly tag: string = 'sf-text-area';
  override readonly template: string = 'textArea';

  override deserialize(field: Field, pstruct: unknown): unknown {
    return visibleText(field, pstruct, this.options.strip ?? true);
  }

  override controls(field: Field, name: string, pstruct: unknown): Control[] {
    return super.controls(field, name, withoutInvisible(field, pstruct, this.options.strip ?? true));
  }
}

export default TextAreaWidget;
