import { message, reword } from '../../i18n/message.js';
import { failure } from '../read/invalid.js';
import type { ValidatorEntries } from '../node/document-entry.js';
import { defineValidator, type DescribedValidator } from './validator.js';
import type { MessageOption } from './choices.js';

function isEmail(text: string): boolean {
  const [local = '', domain = '', more] = text.split('@', 3);
  const isLabel = (label: string): boolean => /^(?!-)[a-z\d-]{1,63}(?<!-)$/i.test(label);
  return more === undefined && /^[\w.!#$%&'*+/=?^`{|}~-]+$/.test(local) && domain.split('.').every(isLabel);
}

/** Accepts what the HTML standard calls a valid email address. */
export function email(options?: MessageOption): DescribedValidator<string> {
  return defineValidator({ type: 'email', ...options }, (node, val: string) =>
    isEmail(val) ? undefined : failure(node, reword(message('Invalid email address', { val }), options?.msg)),
  );
}

export const inDocuments: ValidatorEntries = {
  email: { make: email, options: { msg: 'string' }, fits: ['text'] },
};
