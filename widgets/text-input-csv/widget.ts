import type { Field } from '../../src/form/tree/field.js';
import { textOf, Widget, type WidgetOptions } from '../../src/form/widget/widget.js';
import { message, type MessageLike } from '../../src/i18n/message.js';
import { failure, type Invalid } from '../../src/schema/read/invalid.js';
import { limits } from '../../src/schema/read/limits.js';
import type { SchemaNode } from '../../src/schema/node/node.js';
import { isAbsent, nil } from '../../src/schema/values/sentinels.js';
import { type DelimiterOption, parseCsv, verifyDelimiter, writeCsv } from '../text-area-csv/csv.js';
import { cellsOf, describeRow, faultOf, firstFew, fromCells } from '../text-area-csv/widget.js';

export interface TextInputCsvOptions extends WidgetOptions, DelimiterOption {
  /** The width in characters. */
  size?: number;
}

/** A tuple, a mapping, or a sequence, list or set of single values, as one line of text. */
export class TextInputCsvWidget extends Widget<TextInputCsvOptions> {
  static override readonly optionNames: readonly string[] = ['size', 'delimiter'];
  override readonly tag: string = 'sf-text-input-csv';
  override readonly template: string = 'textInputCsv';

  override verify(_node: SchemaNode): void {
    verifyDelimiter(this.options);
  }

  override serialize({ node }: Field, cstruct: unknown): unknown {
    if (typeof cstruct === 'string') return cstruct;
    const cells = isAbsent(cstruct) ? [] : cellsOf(node, cstruct);
    return cells.some(Boolean) ? writeCsv([cells], this.options.delimiter) : '';
  }

  override deserialize(field: Field, pstruct: unknown): unknown {
    const text = textOf(field, pstruct);
    if (typeof text !== 'string') return text;
    const { node } = field;
    const [row, extra] = parseCsv(text, this.options.delimiter, limits.rows);
    if (!row) return nil;
    const width = (!node.typ.repeats && node.children.length) || row.cells.length;
    const fault = extra ? message('Only one line is allowed') : faultOf(row, width);
    return fault ? failure(node, fault, text) : fromCells(node, row.cells);
  }

  override describe(field: Field, error: Invalid): MessageLike[] {
    return firstFew(describeRow(field, error));
  }
}

export default TextInputCsvWidget;
