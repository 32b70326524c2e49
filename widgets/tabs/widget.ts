import { SectionsWidget } from '../mapping/sections-widget.js';

/** A mapping with a tab for each child, or for each group of children. */
export class TabsWidget extends SectionsWidget {
  static override readonly optionNames: readonly string[] = [];
  override readonly tag: string = 'sf-tabs';
  override readonly template: string = 'tabs';
}

export default TabsWidget;
