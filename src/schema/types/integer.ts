import { message } from '../../i18n/message.js';
import { build } from '../node/build.js';
import type { TypeEntries } from '../node/document-entry.js';
import type { Built } from '../node/infer.js';
import { failure, type Invalid } from '../read/invalid.js';
import { limits, overLimit } from '../read/limits.js';
import type { SchemaNode } from '../node/node.js';
import type { NodeOptions } from '../node/options.js';
import { notANumber, ScalarType } from './scalar.js';

export interface IntegerOptions {
  /** Gives a `bigint`. Without it, a number that a `number` cannot hold exactly is refused. */
  big?: boolean;
}

/** The type of `integer()`. */
export class IntegerType extends ScalarType<number | bigint, IntegerOptions> {
  static override readonly optionNames: readonly string[] = ['big'];
  override readonly notation = 'integer';

  protected parse(node: SchemaNode, given: unknown): number | bigint | Invalid {
    // Most input is a small number in its shortest form, which needs no pattern.
    const small = typeof given === 'string' && !this.options.big && +given | 0;
    if (small && `${small}` === given) return small;
    const isWhole =
      typeof given === 'string' ? /^\s*[+-]?\d+\s*$/.test(given) : typeof given === 'bigint' || Number.isInteger(given);
    if (!isWhole) return failure(node, notANumber(given));
    if (this.options.big && typeof given !== 'number') {
      return `${given}`.length > limits.digits ? failure(node, overLimit('digits')) : BigInt(given as string);
    }
    // Adding zero turns -0 into 0.
    const value = Number(given) + 0;
    if (!Number.isSafeInteger(value)) return failure(node, message('"${val}" has too many digits', { val: given }));
    return this.options.big ? BigInt(value) : value;
  }

  override compare(value: unknown, other: unknown): number {
    if (value! < other!) return -1;
    if (value! > other!) return 1;
    // Not `===`, for which a number and a bigint differ.
    return value! >= other! ? 0 : NaN;
  }
}

/** Makes a node for a whole number. Its value is a safe `number`, or with `big` a `bigint`. */
export function integer<
  const O extends NodeOptions<bigint> & {
    /** Gives a `bigint`, which holds any number of digits. */
    big: true;
  },
>(options: O): Built<bigint, O>;
export function integer<const O extends NodeOptions<number> & { big?: false }>(options?: O): Built<number, O>;
export function integer(options?: object): SchemaNode {
  return build(IntegerType, options);
}

export const inDocuments: TypeEntries = {
  integer: { Type: IntegerType, options: { big: 'boolean' }, family: 'other' },
};
