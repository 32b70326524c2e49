import type { Field } from '../../src/form/tree/field.js';
import { Widget, type WidgetOptions } from '../../src/form/widget/widget.js';
import { message } from '../../src/i18n/message.js';
import { failure } from '../../src/schema/read/invalid.js';
import { limits } from '../../src/schema/read/limits.js';
import type { SchemaNode } from '../../src/schema/node/node.js';

export interface SequenceOptions extends WidgetOptions {
  /** The fewest rows. A new form starts with as many, unless the sequence is optional. */
  minLen?: number;
  /** The most rows. */
  maxLen?: number;
  /** Adds a drag handle, and buttons that move a row up and down. */
  orderable?: boolean;
  /** The text of the button that adds a row. It may hold `${title}`, the title of a row. */
  addText?: string;
}

/** Rows that a person adds and removes, each shown by the widget of the sequence's child. */
export class SequenceWidget<O extends SequenceOptions = SequenceOptions> extends Widget<O> {
  static override readonly optionNames: readonly string[] = ['minLen', 'maxLen', 'orderable', 'addText'];
  override readonly tag: string = 'sf-sequence';
  override readonly template: string = 'sequence';
  override readonly holds = 'rows';
  override readonly frame: string = 'group';
  override readonly canBeMissing = false;

  override verify(_node: SchemaNode): void {
    const { minLen = 0, maxLen = minLen } = this.options;
    if (
      !Number.isInteger(minLen) ||
      !(Number.isInteger(maxLen) || maxLen === Infinity) ||
      minLen < 0 ||
      maxLen < minLen
    )
      throw new TypeError('minLen and maxLen must be whole numbers, with 0 <= minLen <= maxLen.');
    if (minLen > limits.rows) throw new TypeError(`minLen is over the limit of ${limits.rows} rows.`);
  }

  override deserialize(field: Field, cstructs: unknown): unknown {
    const { node, rowCount } = field;
    if (field.viewOnly && field.rows === field.start) return cstructs;
    const { minLen: min = 0, maxLen: max = Infinity } = this.options;
    if (rowCount < min) return failure(node, message('Too few rows: the minimum is ${min}', { min }));
    if (rowCount > max) return failure(node, message('Too many rows: the maximum is ${max}', { max }));
    return cstructs;
  }
}

export default SequenceWidget;
