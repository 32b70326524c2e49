import { message, reword } from '../../i18n/message.js';
import { failure } from '../read/invalid.js';
import type { ValidatorEntries } from '../node/document-entry.js';
import { fromPython } from '../python/pattern.js';
import { defineValidator, type DescribedValidator } from './validator.js';
import type { MessageOption } from './choices.js';

export interface RegexOptions extends MessageOption {
  /** The flags of a pattern that is given as text, such as `'i'`. */
  flags?: string;
  /** The dialect of the pattern and its flags; `'javascript'` by default. */
  syntax?: 'javascript' | 'python';
}

/** Accepts text that matches from its start. End the pattern with `$` to match the whole. */
export function regex(pattern: string | RegExp, options?: RegexOptions): DescribedValidator<string> {
  const { source, flags } = typeof pattern === 'string' ? { source: pattern, flags: '' } : pattern;
  const given = (options?.flags ?? flags).replace(/[gy]/g, '');
  const { syntax = 'javascript' } = options ?? {};
  if (syntax !== 'javascript' && syntax !== 'python') {
    throw new TypeError(`syntax must be "javascript" or "python", not "${syntax}".`);
  }
  const sticky = syntax === 'python' ? new RegExp(fromPython(source, given), 'uy') : new RegExp(source, `${given}y`);
  return defineValidator(
    { type: 'regex', pattern: source, ...options, ...(given && { flags: given }) },
    (node, val: string) => {
      sticky.lastIndex = 0;
      if (sticky.test(val)) return undefined;
      return failure(node, reword(message('String does not match expected pattern', { val }), options?.msg));
    },
  );
}

export const inDocuments: ValidatorEntries = {
  regex: {
    make: regex,
    first: 'pattern',
    options: { pattern: 'string!', flags: 'string', syntax: 'string', msg: 'string' },
    fits: ['text'],
  },
};
