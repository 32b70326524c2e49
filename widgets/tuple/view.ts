import { tuple } from '../../templates/groups/mapping.js';
import MappingWidgetView from '../mapping/view.js';
import type { TupleWidget } from './widget.js';

export default class TupleWidgetView extends MappingWidgetView<TupleWidget> {
  static override templates = { tuple };
}
