import { message } from '../../i18n/message.js';
import { build } from '../node/build.js';
import type { TypeEntries } from '../node/document-entry.js';
import type { Built } from '../node/infer.js';
import { failure, type Invalid } from '../read/invalid.js';
import type { SchemaNode } from '../node/node.js';
import type { NodeOptions } from '../node/options.js';
import { ScalarType } from './scalar.js';

export interface BooleanOptions {
  /** The words for false, in any case. With these alone, every other word is true. */
  falseChoices?: readonly string[];
  /** The words for true, in any case. */
  trueChoices?: readonly string[];
  /** What `serialize` writes for true. It is always understood again. */
  trueVal?: string;
  /** What `serialize` writes for false. It is always understood again. */
  falseVal?: string;
}

/** The type of `boolean()`. */
export class BooleanType extends ScalarType<boolean, BooleanOptions> {
  static override readonly optionNames: readonly string[] = ['falseChoices', 'trueChoices', 'trueVal', 'falseVal'];
  /** @internal */
  static override readonly defaultWidget = 'checkbox';

  protected parse(node: SchemaNode, given: unknown): boolean | Invalid {
    if (typeof given === 'boolean') return given;
    const { falseChoices, trueChoices, trueVal, falseVal } = this.options;
    const word = typeof given === 'string' || typeof given === 'number' ? `${given}`.toLowerCase() : undefined;
    const among = (words: readonly (string | undefined)[]): boolean => words.some((one) => one?.toLowerCase() === word);
    if (word !== undefined) {
      if (among([falseVal, ...(falseChoices ?? ['false', 'f', 'no', 'n', 'off', '0'])])) return false;
      if (among([trueVal, ...(trueChoices ?? ['true', 't', 'yes', 'y', 'on', '1'])])) return true;
      if (given === this.write(false) || given === this.write(true)) return given === this.write(true);
      if (falseChoices && !trueChoices?.length) return true;
    }
    return failure(node, message('"${val}" is neither true nor false', { val: given }));
  }

  protected override write(value: boolean): string {
    return (value ? this.options.trueVal : this.options.falseVal) ?? `${value}`;
  }
}

/** Makes a node for true or false. By default it reads `true t yes y on 1` and `false f no n off 0`, in any case. */
export function boolean<const O extends NodeOptions<boolean> & BooleanOptions>(options?: O): Built<boolean, O> {
  return build(BooleanType, options);
}

export const inDocuments: TypeEntries = {
  boolean: {
    Type: BooleanType,
    options: {
      falseChoices: 'array of strings',
      trueChoices: 'array of strings',
      trueVal: 'string',
      falseVal: 'string',
    },
    family: 'other',
  },
};
