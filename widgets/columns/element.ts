import { columns } from '../../templates/groups/columns.js';
import theme from '../../templates/theme/columns.css?inline';
import MappingElement from '../mapping/element.js';
import type { ColumnsWidget } from './widget.js';

export default class ColumnsElement extends MappingElement<ColumnsWidget> {
  static override templates = { columns };
  static override theme = theme;
}
