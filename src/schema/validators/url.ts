import { message } from '../../i18n/message.js';
import type { ValidatorEntries } from '../node/document-entry.js';
import type { DescribedValidator } from './validator.js';
import type { MessageOption } from './choices.js';
import { passing } from './predicate.js';

function isHost(host: string): boolean {
  if (host[0] === '[') {
    try {
      return !!new URL(`http://${host}`);
    } catch {
      return false;
    }
  }
  const labels = host.replace(/\.$/, '').split('.');
  if (labels.length === 4 && labels.every((label) => /^(0|[1-9]\d{0,2})$/.test(label) && +label < 256)) return true;
  if (labels.length === 1) return /^localhost$/i.test(host);
  return (
    labels.every((label) => /^(?!-)[\p{L}\p{M}\p{N}-]{1,63}(?<!-)$/u.test(label)) &&
    /^(xn--|\D{2,}$)/i.test(labels.at(-1)!)
  );
}

function isUrl(text: string): boolean {
  const [, scheme, authority] = /^((?:ht|f)tps?:\/\/)?([^/?#]*)/i.exec(text)!;
  // With no scheme, a password could be taken for one: `javascript:x@example.com`.
  const [, user, host, port = 0] = /^([^@]+@)?(\[[\da-f:.]+\]|[^:@]+)(?::(\d{1,5}))?$/i.exec(authority!) ?? [];
  if (!host || /[\s\p{Cc}]/u.test(text) || authority!.includes('\\')) return false;
  return (!!scheme || !user?.includes(':')) && +port < 65536 && isHost(host);
}

/** Accepts an HTTP, HTTPS or FTP address. The scheme may be left out: `example.com/a`. */
export function url(options?: MessageOption): DescribedValidator<string> {
  return passing({ type: 'url', ...options }, isUrl, (values) => message('Must be a URL', values));
}

/** Accepts a `file:///` address. */
export function fileUri(options?: MessageOption): DescribedValidator<string> {
  return passing(
    { type: 'fileUri', ...options },
    (text) => /^file:\/\/\/\S*$/i.test(text),
    (values) => message('Must be a file:// URI scheme', values),
  );
}

export const inDocuments: ValidatorEntries = {
  url: { make: url, options: { msg: 'string' }, fits: ['text'] },
  fileUri: { make: fileUri, options: { msg: 'string' }, fits: ['text'] },
};
