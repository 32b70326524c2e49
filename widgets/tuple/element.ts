import { tuple } from '../../templates/groups/mapping.js';
import MappingElement from '../mapping/element.js';
import type { TupleWidget } from './widget.js';

export default class TupleElement extends MappingElement<TupleWidget> {
  static override templates = { tuple };
}
