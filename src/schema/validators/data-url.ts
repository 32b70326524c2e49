import { message, type MessageLike, reword } from '../../i18n/message.js';
import { failure, Invalid } from '../read/invalid.js';
import type { ValidatorEntries } from '../node/document-entry.js';
import type { SchemaNode } from '../node/node.js';
import { defineValidator, type DescribedValidator } from './validator.js';

/** Each replaces one message, and may hold `${val}`. */
export interface DataUrlOptions {
  /** Replaces the message for text that is no data URL. */
  urlErr?: MessageLike;
  /** Replaces the message for a wrong media type. */
  mimeTypeErr?: MessageLike;
  /** Replaces the message for wrong Base64. */
  base64Err?: MessageLike;
}

const MEDIA_TYPE =
  /^(application|audio|font|haptics|image|message|model|multipart|text|video)\/[a-z\d][\w!#$&^.+-]{0,126}$/;

/** The MIME type and content of an RFC 2397 URL, the content with one character for each byte. */
export function readDataUrl(
  node: SchemaNode,
  val: unknown,
  { urlErr, mimeTypeErr, base64Err }: DataUrlOptions,
): [mimeType: string, content: string] | Invalid {
  const [head, header] = (typeof val === 'string' && /^data:([^,]*),/i.exec(val)) || [];
  if (!head) return failure(node, reword(message('Not a data URL', { val }), urlErr));
  const [type, ...parameters] = header!.toLowerCase().split(';');
  const isBase64 = parameters.at(-1) === 'base64' && parameters.pop();
  const mimeType = type || 'text/plain';
  const problems: MessageLike[] = [];
  if (!MEDIA_TYPE.test(mimeType) || !parameters.every((parameter) => /^[\w.+*-]+=/.test(parameter))) {
    problems.push(reword(message('Invalid MIME type', { val }), mimeTypeErr));
  }
  let content = (val as string)
    .slice(head.length)
    .replace(/[\x80-\uffff]+/g, (text) => Array.from(new TextEncoder().encode(text), toChar).join(''))
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => toChar(parseInt(hex, 16)));
  try {
    if (isBase64) content = atob(content);
  } catch {
    problems.push(reword(message('Invalid Base64 encoded data', { val }), base64Err));
  }
  return problems.length ? failure(node, problems) : [mimeType, content];
}

const toChar = (byte: number): string => String.fromCharCode(byte);

/** Accepts text that is a data URL, and reports a wrong MIME type and wrong Base64 together. */
export function isDataUrl(options: DataUrlOptions = {}): DescribedValidator<string> {
  return defineValidator({ type: 'dataUrl', ...options }, (node, val: string) => {
    const result = readDataUrl(node, val, options);
    return result instanceof Invalid ? result : undefined;
  });
}

export const inDocuments: ValidatorEntries = {
  dataUrl: {
    make: isDataUrl,
    options: { urlErr: 'string', mimeTypeErr: 'string', base64Err: 'string' },
    fits: ['text'],
  },
};
