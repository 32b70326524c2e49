import { errorCount, sectionFields } from '../../templates/groups/sections.js';
import { tabs } from '../../templates/groups/tabs.js';
import SectionsWidgetView from '../mapping/sections-view.js';

export default class TabsWidgetView extends SectionsWidgetView {
  static override templates = { tabs, errorCount, sectionFields };
}
