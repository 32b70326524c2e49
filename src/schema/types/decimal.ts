import { build } from '../node/build.js';
import { compareDecimals, formatDecimal, parseDecimal, rescale, type Rounding, ROUNDINGS } from '../values/decimals.js';
import type { TypeEntries } from '../node/document-entry.js';
import type { Built } from '../node/infer.js';
import { failure, type Invalid } from '../read/invalid.js';
import { limits, overLimit } from '../read/limits.js';
import type { SchemaNode } from '../node/node.js';
import type { NodeOptions } from '../node/options.js';
import { suggest } from '../values/suggest.js';
import type { Notation } from './type.js';
import { notANumber, ScalarType } from './scalar.js';

export interface DecimalOptions {
  /** Rounds to as many places as this number has, such as `'0.01'`. */
  quant?: string | number;
  /** How `quant` rounds, by the names of Python's modes. The default is `'ROUND_HALF_EVEN'`. */
  rounding?: Rounding;
  /** Removes zeros from the end of the fraction. */
  normalize?: boolean;
}

/** An exact number, held as text in plain notation that keeps its scale: `'1.50'`. */
export class DecimalType extends ScalarType<string, DecimalOptions> {
  static override readonly optionNames: readonly string[] = ['quant', 'rounding', 'normalize'];
  override readonly notation: Notation = 'number';
  private readonly places: number | undefined;

  constructor(options: DecimalOptions = {}) {
    super(options);
    const { quant, rounding } = options;
    this.places = parseDecimal(quant)?.scale;
    if (quant !== undefined && this.places === undefined) throw new TypeError(`quant "${quant}" is not a number.`);
    if (rounding && !ROUNDINGS.includes(rounding)) {
      throw new TypeError(`There is no rounding "${rounding}". ${suggest(rounding, ROUNDINGS)}`);
    }
  }

  protected parse(node: SchemaNode, given: unknown): string | Invalid {
    const parsed = parseDecimal(given);
    if (!parsed) return failure(node, parsed === null ? overLimit('digits') : notANumber(given));
    const { rounding, normalize } = this.options;
    const text = formatDecimal(this.places === undefined ? parsed : rescale(parsed, this.places, rounding));
    // Padding to `quant` must not give what could not be read again.
    if (text.length > limits.digits && !parseDecimal(text)) return failure(node, overLimit('digits'));
    return normalize && text.includes('.') ? text.replace(/\.?0*$/, '') : text;
  }

  override compare(value: unknown, other: unknown): number {
    return compareDecimals(value, other);
  }
}

/** A decimal with two places, rounded away from zero. */
export class MoneyType extends DecimalType {
  /** @internal */
  static override readonly defaultWidget = 'moneyInput';
  override readonly notation: Notation = 'money';

  constructor(options: DecimalOptions = {}) {
    super({ ...options, quant: options.quant ?? '0.01', rounding: options.rounding ?? 'ROUND_UP' });
  }
}

/** Makes a node for an exact number. Its value is text that keeps its scale, such as `'1.50'`. */
export function decimal<const O extends NodeOptions<string> & DecimalOptions>(options?: O): Built<string, O> {
  return build(DecimalType, options);
}

/** Makes a node for an amount. Its value is exact text with two places, rounded away from zero. */
export function money<const O extends NodeOptions<string> & DecimalOptions>(options?: O): Built<string, O> {
  return build(MoneyType, options);
}

const OPTIONS = { quant: 'string|number', rounding: 'string', normalize: 'boolean' };

export const inDocuments: TypeEntries = {
  decimal: { Type: DecimalType, options: OPTIONS, family: 'text' },
  money: { Type: MoneyType, options: OPTIONS, family: 'text' },
};
