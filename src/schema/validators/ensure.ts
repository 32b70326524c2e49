import { message, reword } from '../../i18n/message.js';
import type { ValidatorEntries } from '../node/document-entry.js';
import { failure } from '../read/invalid.js';
import { type Computation, language } from '../rules/language.js';
import type { MessageOption } from './choices.js';
import { defineValidator, type DescribedValidator } from './validator.js';

/**
 * Checks a rule across fields, such as `ensure('departure > arrival')`. The message shows at the node that has the
 * validator. On a mapping, the rule sees that mapping's own children first. An expression passes while its result is
 * blank, and a function passes unless it returns `false`.
 */
export function ensure(test: Computation, options?: MessageOption): DescribedValidator {
  return defineValidator({ type: 'ensure', test, ...options }, (node, val, context) =>
    language().passes(test, node, val, context)
      ? undefined
      : failure(node, reword(message('Invalid value', { val }), options?.msg)),
  );
}

export const inDocuments: ValidatorEntries = {
  ensure: { make: ensure, first: 'test', options: { test: 'string!', msg: 'string' } },
};
