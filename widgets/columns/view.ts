import { columns } from '../../templates/groups/columns.js';
import MappingWidgetView from '../mapping/view.js';
import type { ColumnsWidget } from './widget.js';

export default class ColumnsWidgetView extends MappingWidgetView<ColumnsWidget> {
  static override templates = { columns };
}
