import { delegate } from '../../src/element/field/delegate.js';
import MappingElement from '../mapping/element.js';
import TupleWidgetView from './view.js';
import type { TupleWidget } from './widget.js';

export default class TupleElement extends MappingElement<TupleWidget> {
  static {
    delegate(this, TupleWidgetView);
  }
}
