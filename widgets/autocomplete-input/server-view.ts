import type { Attributes } from '../../src/form/widget/attributes.js';
import type { Choice } from '../../src/schema/rules/choice-list.js';
import { toSuggestions } from './suggestions.js';
import AutocompleteInputWidgetView from './view.js';

/** With no script, a list of suggestions is the browser's own, and a function or a URL gives none. */
export default class AutocompleteInputServerView extends AutocompleteInputWidgetView {
  suggestions: readonly Choice[] = [];

  override prepare(): void {
    const { values } = this.widget.options;
    this.suggestions = Array.isArray(values) && this.editable ? toSuggestions(values) : [];
  }

  override ownAttributes(): Attributes {
    return { autocomplete: 'off', list: this.suggestions.length > 0 && `${this.field.id}-list` };
  }
}
