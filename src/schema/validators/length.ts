import { message, reword } from '../../i18n/message.js';
import { failure } from '../read/invalid.js';
import type { ValidatorEntries } from '../node/document-entry.js';
import { defineValidator, type DescribedValidator } from './validator.js';
import { type Bounds, toBounds } from './range.js';

export type Sized = string | { readonly length: number } | { readonly size: number };

function sizeOf(value: Sized): number {
  if (typeof value !== 'string') return 'length' in value ? value.length : value.size;
  return value.replace(/[\ud800-\udbff][\udc00-\udfff]/g, '_').length;
}

/** Rejects a collection, or text counted in code points, whose length is outside the bounds. */
export function length(bounds: Bounds<number>): DescribedValidator<Sized>;
export function length(min?: number | null, max?: number | null): DescribedValidator<Sized>;
export function length(first?: Bounds<number> | number | null, second?: number | null): DescribedValidator<Sized> {
  const bounds = toBounds(first, second);
  const { min, max, minErr, maxErr } = bounds;
  return defineValidator({ type: 'length', ...bounds }, (node, val: Sized) => {
    const size = sizeOf(val);
    if (size < (min ?? 0)) {
      return failure(node, reword(message('Shorter than minimum length ${min}', { val, min, max }), minErr));
    }
    if (size > (max ?? Infinity)) {
      return failure(node, reword(message('Longer than maximum length ${max}', { val, min, max }), maxErr));
    }
    return undefined;
  });
}

export const inDocuments: ValidatorEntries = {
  length: {
    make: length,
    options: { min: 'number|null', max: 'number|null', minErr: 'string', maxErr: 'string' },
    fits: ['text', 'list'],
  },
};
