import type { WidgetOptions } from '../../src/form/widget/widget.js';
import type { SchemaNode } from '../../src/schema/node/node.js';
import { verifyNames } from '../mapping/sections-widget.js';
import { MappingWidget } from '../mapping/widget.js';

export interface ColumnsOptions extends WidgetOptions {
  /** The most columns, from 1 to 6; 2 by default. There are fewer where there is no room. */
  columns?: number;
  /** The names of the children that take a whole line. */
  wide?: readonly string[];
}

/** A mapping whose fields fill a grid, line by line. */
export class ColumnsWidget extends MappingWidget<ColumnsOptions> {
  static override readonly optionNames: readonly string[] = ['columns', 'wide'];
  override readonly tag: string = 'sf-columns';
  override readonly template: string = 'columns';

  override verify(node: SchemaNode): void {
    const { columns = 2, wide = [] } = this.options;
    if (![1, 2, 3, 4, 5, 6].includes(columns)) throw new TypeError('columns must be a whole number from 1 to 6.');
    verifyNames(node, 'wide', wide);
  }
}

export default ColumnsWidget;
