import type { Field } from '../../src/form/tree/field.js';
import { listbox } from '../../templates/choices/listbox.js';
import {
  addProperty,
  foldedDescription,
  keptProperties,
  properties,
  spareProperties,
} from '../../templates/groups/properties.js';
import { ListboxContent } from '../combobox/listbox-view.js';
import MappingWidgetView from '../mapping/view.js';
import { isOffered, isSpare, keptIn, rowsFor } from './members.js';
import type { PropertiesWidget } from './widget.js';

export default class PropertiesWidgetView extends MappingWidgetView<PropertiesWidget> {
  static override templates = { properties, addProperty, spareProperties, keptProperties, foldedDescription, listbox };

  readonly listbox = new ListboxContent(this);
  drawn: readonly Field[] = [];
  offered: readonly Field[] = [];

  get kept(): [name: string, json: string][] {
    return keptIn(this.field);
  }

  get canAdd(): boolean {
    return this.self.editable && (this.self.offered.length > 0 || !!rowsFor(this.field));
  }

  get canSearch(): boolean {
    return this.hasElement;
  }

  override prepare(): void {
    const { members } = this.field;
    const spare = new Set(members.filter((member) => isSpare(member, this.widget.options.always)));
    this.drawn = members.filter((member) => !spare.has(member));
    this.offered = [...spare].filter(isOffered);
  }
}
