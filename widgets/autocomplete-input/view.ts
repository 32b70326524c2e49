import type { Attributes } from '../../src/form/widget/attributes.js';
import { WidgetView } from '../../src/view/widget-view.js';
import { listbox } from '../../templates/choices/listbox.js';
import { autocompleteInput } from '../../templates/controls/autocomplete-input.js';
import { ListboxContent } from '../combobox/listbox-view.js';
import type { AutocompleteInputWidget } from './widget.js';

export default class AutocompleteInputWidgetView extends WidgetView<AutocompleteInputWidget> {
  static override templates = { autocompleteInput, listbox };

  readonly listbox = new ListboxContent(this);

  override ownAttributes(): Attributes {
    return this.self.listbox.attributes;
  }
}
