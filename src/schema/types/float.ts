import { build } from '../node/build.js';
import type { TypeEntries } from '../node/document-entry.js';
import type { Built } from '../node/infer.js';
import { failure, type Invalid } from '../read/invalid.js';
import type { SchemaNode } from '../node/node.js';
import type { NodeOptions } from '../node/options.js';
import { notANumber, ScalarType } from './scalar.js';

/** The type of `float()`. It takes finite numbers only, since `NaN` would pass every range. */
export class FloatType extends ScalarType<number> {
  override readonly notation = 'number';

  protected parse(node: SchemaNode, given: unknown): number | Invalid {
    const isText = typeof given === 'string' && /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(given.trim());
    const value = isText ? Number(given) : given;
    return Number.isFinite(value) ? (value as number) : failure(node, notANumber(given));
  }

  protected override write(value: number): string {
    return Object.is(value, -0) ? '-0' : `${value}`;
  }
}

/** Makes a node for a finite `number`, which may have a fraction. */
export function float<const O extends NodeOptions<number>>(options?: O): Built<number, O> {
  return build(FloatType, options);
}

export const inDocuments: TypeEntries = {
  float: { Type: FloatType, options: {}, family: 'other' },
};
