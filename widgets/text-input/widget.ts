import type { Field } from '../../src/form/field.js';
import { textOf, Widget, type WidgetOptions } from '../../src/form/widget.js';

export interface TextOptions extends WidgetOptions {
  /** Whether spaces at either end are removed; `true` by default. */
  strip?: boolean;
}

export interface TextInputOptions extends TextOptions {
  /** The width in characters. */
  size?: number;
}

/** One line of text. For a number, date or time it reads and shows the value in the page's language. */
export class TextInputWidget<O extends TextInputOptions = TextInputOptions> extends Widget<O> {
  static override readonly optionNames: readonly string[] = ['strip', 'size'];
  override readonly tag: string = 'sf-text-input';

  override deserialize(field: Field, pstruct: unknown): unknown {
    return textOf(field, pstruct, this.options.strip ?? true);
  }
}
