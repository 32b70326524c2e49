import { delegate } from '../../src/element/field/delegate.js';
import theme from '../../templates/theme/columns.css?inline';
import MappingElement from '../mapping/element.js';
import ColumnsWidgetView from './view.js';
import type { ColumnsWidget } from './widget.js';

export default class ColumnsElement extends MappingElement<ColumnsWidget> {
  static override theme = theme;

  static {
    delegate(this, ColumnsWidgetView);
  }
}
