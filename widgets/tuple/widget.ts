import { MappingWidget } from '../mapping/widget.js';

/** A field for each member, side by side where there is room. */
export class TupleWidget extends MappingWidget {
  static override readonly optionNames: readonly string[] = [];
  override readonly tag: string = 'sf-tuple';
  override readonly template: string = 'tuple';
}

export default TupleWidget;
