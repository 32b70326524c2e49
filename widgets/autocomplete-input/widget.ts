import type { Field } from '../../src/form/tree/field.js';
import { Widget } from '../../src/form/widget/widget.js';
import type { Control } from '../../src/form/wire/peppercorn.js';
import type { AsyncValidationContext } from '../../src/schema/validators/validator.js';
import { visibleText, withoutInvisible } from '../text-input/invisible.js';
import type { TextOptions } from '../text-input/widget.js';

/** A text to put in the box, alone or with what the list shows for it. */
export type Suggestion = string | number | { readonly value: string | number; readonly label?: string };

export type SuggestionSource = (
  term: string,
  context: AsyncValidationContext,
) => readonly Suggestion[] | Promise<readonly Suggestion[]>;

export interface AutocompleteOptions extends TextOptions {
  /** A list to search, a function, or a URL that answers `?term=` with a JSON list. Entries are strings or `{ value, label }`. */
  values?: readonly Suggestion[] | SuggestionSource | string;
  /** How many characters must be typed before anything is suggested; 1 by default. */
  minLength?: number;
  /** How many suggestions show at most; 8 by default. */
  items?: number;
  /** Milliseconds without typing before a function or URL is asked; by default the form's `debounce`. */
  delay?: number;
  /**
   * Shows a picked suggestion's label in the box, while the field gets its value. Once the box is edited, the field gets
   * its text. A loaded value has a label only if `values` is a list: to pick records on a server, use a combobox's `source`.
   */
  showLabel?: boolean;
}

/** One line of text, with suggestions. Any text is accepted. */
export class AutocompleteInputWidget extends Widget<AutocompleteOptions> {
  static override readonly optionNames: readonly string[] = [
    'strip',
    'values',
    'minLength',
    'items',
    'delay',
    'showLabel',
  ];
  override readonly tag: string = 'sf-autocomplete-input';
  override readonly template: string = 'autocompleteInput';

  override deserialize(field: Field, pstruct: unknown): unknown {
    return visibleText(field, pstruct, this.options.strip ?? true);
  }

  override controls(field: Field, name: string, pstruct: unknown): Control[] {
    return super.controls(field, name, withoutInvisible(field, pstruct, this.options.strip ?? true));
  }
}

export default AutocompleteInputWidget;
