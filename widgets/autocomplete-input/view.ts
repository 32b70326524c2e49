import type { Attributes } from '../../src/form/widget/attributes.js';
import { WidgetView } from '../../src/view/widget-view.js';
import { listbox } from '../../templates/choices/listbox.js';
import { autocompleteInput } from '../../templates/controls/autocomplete-input.js';
import { ListboxContent } from '../combobox/listbox-view.js';
import { suggestionsOf } from './suggestions.js';
import type { AutocompleteInputWidget } from './widget.js';

export default class AutocompleteInputWidgetView extends WidgetView<AutocompleteInputWidget> {
  static override templates = { autocompleteInput, listbox };

  readonly listbox = new ListboxContent(this);

  /** Without an element the box itself posts, so it holds the value. */
  override get text(): string {
    const { showLabel, values } = this.widget.options;
    const { typed, viewOnly } = this.field;
    const value = super.text;
    if (!showLabel || !(this.hasElement || viewOnly)) return value;
    if (typed) return `${typed.shown}`;
    const listed = typeof values === 'object' ? suggestionsOf(values) : [];
    return listed.find((suggestion) => suggestion.value === value)?.label ?? value;
  }

  override ownAttributes(): Attributes {
    return this.self.listbox.attributes;
  }
}
