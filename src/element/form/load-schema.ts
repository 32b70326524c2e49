import { parseDocument } from '../../interop/document/parse.js';
import type { Source } from './load-json-schema.js';

// Loaded only by a form that has a `src`, or JSON with a mistake in it.

export { parseDocument };

/**
 * Fetches JSON and gives it to `use`, with its address, and the URL's fragment if that is a JSON pointer. Whatever goes
 * wrong, the error starts with the URL.
 */
export async function load<T>(
  src: string,
  signal: AbortSignal,
  use: (json: unknown, source: Source) => T | Promise<T>,
): Promise<T> {
  let address = src;
  try {
    const { href, hash } = new URL(src, document.baseURI);
    address = href;
    const response = await fetch(href, { signal, headers: { accept: 'application/json, */*' } });
    if (!response.ok) throw new Error(`HTTP ${response.status} ${response.statusText}`.trim());
    const json = parseDocument(new Uint8Array(await response.arrayBuffer()));
    return await use(json, { base: response.url || href, pointer: hash.startsWith('#/') ? hash : undefined });
  } catch (cause) {
    throw new Error(`${address}: ${(cause as Error).message}`, { cause });
  }
}
