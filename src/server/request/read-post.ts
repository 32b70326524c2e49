import { formatSize } from '../../../widgets/file-upload/widget.js';
import { message } from '../../i18n/message.js';
import { limits, overLimit } from '../../schema/read/limits.js';
import { type Incoming, incomingOf, type NodeRequest } from './incoming.js';
import { PostError } from './post-error.js';

/** How a request is read. */
export interface ReadPostOptions {
  /** The most bytes in the body, files included. It is 10,000,000 by default. Reading stops as soon as there are more. */
  maxBodySize?: number;
}

const MAX_BODY_SIZE = 10_000_000;
const URLENCODED = 'application/x-www-form-urlencoded';
const MULTIPART = 'multipart/form-data';

const unreadable = message('The form did not arrive whole. Send it again');

async function readBody(incoming: Incoming, max: number, locale: string): Promise<Blob> {
  const tooLarge = (): PostError =>
    new PostError(message('The form and its files are larger than ${max}', { max: formatSize(max, locale) }), 413);
  if (Number(incoming.header('content-length')) > max) throw tooLarge();
  const chunks: BlobPart[] = [];
  let size = 0;
  try {
    await incoming.read((chunk) => {
      size += chunk.byteLength;
      chunks.push(chunk);
      return size <= max;
    });
  } catch (cause) {
    throw new PostError(unreadable, 400, { cause });
  }
  if (size > max) throw tooLarge();
  return new Blob(chunks);
}

/** A control can be as short as two bytes, so they are counted before they are made. */
function parseUrlencoded(text: string): URLSearchParams {
  let count = 1;
  for (let at = text.indexOf('&'); at >= 0; at = text.indexOf('&', at + 1)) {
    if (++count > limits.controls) throw new PostError(overLimit('controls'), 413);
  }
  // The constructor drops a "?" at the start, which here would belong to a name.
  return new URLSearchParams(`&${text}`);
}

async function parseMultipart(body: Blob, type: string): Promise<FormData> {
  try {
    return await new Response(body, { headers: { 'content-type': type } }).formData();
  } catch (cause) {
    throw new PostError(unreadable, 400, { cause });
  }
}

/** `readPost` that writes the size in its message for a language. */
export async function readControls(
  request: Request | NodeRequest,
  { maxBodySize = MAX_BODY_SIZE }: ReadPostOptions,
  locale: string,
): Promise<FormData | URLSearchParams> {
  if (typeof maxBodySize !== 'number' || !(maxBodySize > 0))
    throw new TypeError(`maxBodySize is ${maxBodySize}. It must be a number of bytes, such as 10_000_000.`);
  const incoming = incomingOf(request);
  if (/^(GET|HEAD)$/i.test(incoming.method))
    throw new TypeError(
      `A ${incoming.method} request has no body. Call handlePost() only for a post. ` +
        'For a form whose method is "get", pass the URLSearchParams of the address.',
    );
  if (incoming.obstacle) throw new TypeError(incoming.obstacle);
  const type = incoming.header('content-type');
  const kind = type.split(';')[0]!.trim().toLowerCase();
  const isCompressed = !/^(identity)?$/i.test(incoming.header('content-encoding'));
  if (isCompressed || (kind !== URLENCODED && kind !== MULTIPART))
    throw new PostError(message('The request holds no form data'), 415);
  const body = await readBody(incoming, maxBodySize, locale);
  return kind === MULTIPART ? parseMultipart(body, type) : parseUrlencoded(await body.text());
}

/**
 * Reads the controls of an urlencoded or multipart post, in the order of the page. `handlePost` does this itself. Call it
 * to look at a post first, such as at its `__formid__` where a page has several forms, and pass the result to `handlePost`.
 * It throws `PostError` for a body that is too large or holds no form.
 */
export function readPost(
  request: Request | NodeRequest,
  options: ReadPostOptions = {},
): Promise<FormData | URLSearchParams> {
  return readControls(request, options, 'en');
}
