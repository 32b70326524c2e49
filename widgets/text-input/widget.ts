import type { Field } from '../../src/form/tree/field.js';
import { Widget, type WidgetOptions } from '../../src/form/widget/widget.js';
import type { Control } from '../../src/form/wire/peppercorn.js';
import { failure } from '../../src/schema/read/invalid.js';
import type { SchemaNode } from '../../src/schema/node/node.js';
import { visibleText, withoutInvisible } from './invisible.js';
import { maskFault, type MaskOptions, parseMask } from './mask.js';

export interface TextOptions extends WidgetOptions {
  /** Whether spaces at either end are removed; `true` by default. */
  strip?: boolean;
}

export interface TextInputOptions extends TextOptions, MaskOptions {
  /** The width in characters. */
  size?: number;
}

/** One line of text. For a number, date or time it reads and shows the value in the page's language. */
export class TextInputWidget<O extends TextInputOptions = TextInputOptions> extends Widget<O> {
  static override readonly optionNames: readonly string[] = ['strip', 'size', 'mask', 'maskPlaceholder'];
  override readonly tag: string = 'sf-text-input';

  /** @internal Whether the ends of the text are trimmed. */
  protected get strips(): boolean {
    return this.options.strip ?? true;
  }

  /** Reads the mask now, so that one which cannot be read fails when the form is made. */
  override verify(_node: SchemaNode): void {
    if (this.options.mask) parseMask(this.options.mask);
  }

  override deserialize(field: Field, pstruct: unknown): unknown {
    return this.checkMask(field, visibleText(field, pstruct, this.strips));
  }

  /** A stored value may be older than the mask. A number or date is posted in canonical form, so the page checks it. */
  protected checkMask({ node, initial }: Field, text: unknown): unknown {
    const isDue = this.options.mask && typeof text === 'string' && text !== initial && !node.typ.notation;
    const fault = isDue && maskFault(text, this.options);
    return fault ? failure(node, fault, text) : text;
  }

  override controls(field: Field, name: string, pstruct: unknown): Control[] {
    return super.controls(field, name, withoutInvisible(field, pstruct, this.strips));
  }
}

export default TextInputWidget;
