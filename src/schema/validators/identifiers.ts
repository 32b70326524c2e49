import { message } from '../../i18n/message.js';
import type { ValidatorEntries } from '../node/document-entry.js';
import type { DescribedValidator } from './validator.js';
import type { MessageOption } from './choices.js';
import { passing } from './predicate.js';

function isUuid(text: string): boolean {
  const match = /^(?:urn:uuid:)?(\{?)[\da-f]{8}(?:-?[\da-f]{4}){4}[\da-f]{8}(\}?)$/i.exec(text);
  return !!match && !match[1] === !match[2];
}

function hasCheckDigit(text: string): boolean {
  if (!/^\d+$/.test(text)) return false;
  const digits = [...`${text}`].reverse();
  const doubled = (digit: number): number => (digit < 5 ? 2 * digit : 2 * digit - 9);
  return digits.reduce((sum, digit, place) => sum + (place % 2 ? doubled(+digit) : +digit), 0) % 10 === 0;
}

/** Accepts a UUID of any version, with or without hyphens, braces or `urn:uuid:`. */
export function uuid(options?: MessageOption): DescribedValidator<string> {
  return passing({ type: 'uuid', ...options }, isUuid, (values) => message('Invalid UUID string', values));
}

/** Accepts digits that end in their Luhn check digit, as a card number does. */
export function luhn(options?: MessageOption): DescribedValidator<string> {
  return passing({ type: 'luhn', ...options }, hasCheckDigit, (values) =>
    message('"${val}" is not a valid credit card number', values),
  );
}

export const inDocuments: ValidatorEntries = {
  uuid: { make: uuid, options: { msg: 'string' }, fits: ['text'] },
  luhn: { make: luhn, options: { msg: 'string' }, fits: ['text'] },
};
