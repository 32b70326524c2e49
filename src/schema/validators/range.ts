import { message, type MessageLike, reword } from '../../i18n/message.js';
import { failure } from '../read/invalid.js';
import type { ValidatorEntries } from '../node/document-entry.js';
import { defineValidator, type DescribedValidator } from './validator.js';

/** Both ends are allowed values. One that is left out or `null` is open. */
export interface Bounds<B> {
  /** The least that is allowed. It may be left out. */
  min?: B | null;
  /** The most that is allowed. It may be left out. */
  max?: B | null;
  /** Replaces the message for too little. It may hold `${val}` and `${min}`. */
  minErr?: MessageLike;
  /** Replaces the message for too much. It may hold `${val}` and `${max}`. */
  maxErr?: MessageLike;
}

type Bound = number | bigint | string | { readonly [Symbol.toStringTag]: string } | Date;

export function toBounds<B>(first: Bounds<B> | B | null | undefined, max?: B | null): Bounds<B> {
  return first?.constructor === Object ? (first as Bounds<B>) : { min: first as B, max };
}

/** Rejects a value outside the bounds, in the order of the node's type: decimals as numbers, dates as dates. */
export function range(bounds: Bounds<Bound>): DescribedValidator;
export function range(min?: Bound | null, max?: Bound | null): DescribedValidator;
export function range(first?: Bounds<Bound> | Bound | null, second?: Bound | null): DescribedValidator {
  const bounds = toBounds(first, second);
  const { min = null, max = null } = bounds;
  return defineValidator({ type: 'range', ...bounds }, (node, val) => {
    // Written so that a bound which cannot be compared is not a pass.
    if (min !== null && !(node.typ.compare(val, min) >= 0)) {
      return failure(
        node,
        reword(message('${val} is less than minimum value ${min}', { val, min, max }), bounds.minErr),
      );
    }
    if (max !== null && !(node.typ.compare(val, max) <= 0)) {
      return failure(
        node,
        reword(message('${val} is greater than maximum value ${max}', { val, min, max }), bounds.maxErr),
      );
    }
    return undefined;
  });
}

export const inDocuments: ValidatorEntries = {
  range: {
    make: range,
    options: { min: 'number|string|null', max: 'number|string|null', minErr: 'string', maxErr: 'string' },
    typedOptions: ['min', 'max'],
  },
};
