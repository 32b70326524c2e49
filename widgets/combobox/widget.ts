import { type ChoiceOptions, ChoiceWidget } from '../../src/form/widget/choices.js';
import type { Field } from '../../src/form/tree/field.js';
import type { Invalid } from '../../src/schema/read/invalid.js';
import type { SchemaNode } from '../../src/schema/node/node.js';
import type { ChoiceSource } from './source/types.js';

export interface ComboboxOptions extends ChoiceOptions {
  /** By default `true` for a set, list or sequence. */
  multiple?: boolean;
  /** Accepts text that is none of the choices. */
  tags?: boolean;
  /**
   * Searches a server for the choices. A URL is asked with `?term=` for the typed text, with `&page=2` and so on for
   * later pages, and with `&value=` once for each loaded value whose label is needed. It answers with JSON, as a function
   * does: `[{ value, label }]`, or `{ results, more }` for one page. The widget then accepts any posted value, so a server
   * must check that value itself. `values` beside it are offered before anything is typed, and need no look-up.
   */
  source?: string | ChoiceSource;
  /** How many characters must be typed before `source` is asked. By default none, or one if there are `values`. */
  minLength?: number;
  /** The milliseconds without typing before `source` is asked. By default it is the form's `debounce`. */
  delay?: number;
}

/** A select that is searched by typing. */
export class ComboboxWidget extends ChoiceWidget<ComboboxOptions> {
  static override readonly optionNames: readonly string[] = ['multiple', 'tags', 'source', 'minLength', 'delay'];
  override readonly tag: string = 'sf-combobox';
  override readonly template: string = 'combobox';

  override verify(_node: SchemaNode): void {
    const { source, minLength = 0, delay = 0 } = this.options;
    if (source !== undefined && typeof source !== 'function' && !(source && typeof source === 'string'))
      throw new TypeError('source must be a URL as text, or a function. For a list of choices, use values.');
    if (![minLength, delay].every((number) => typeof number === 'number' && number >= 0))
      throw new TypeError('minLength and delay must be numbers, and not negative.');
  }

  protected override accept(field: Field, posted: unknown): string | Invalid {
    const { tags, source } = this.options;
    const isUnlisted = (tags || source) && typeof posted === 'string' && !this.choices(field).has(posted);
    return isUnlisted ? posted : super.accept(field, posted);
  }
}

export default ComboboxWidget;
