import { parseDocument } from '../interop/document/parse.js';

// Loaded only by a form that has a `src`, or JSON with a mistake in it.

export { parseDocument };

/** Rejects with an error that names the URL, and the status or the line and column. */
export async function fetchDocument(src: string, signal: AbortSignal): Promise<unknown> {
  let url = src;
  try {
    url = new URL(src, document.baseURI).href;
    const response = await fetch(url, { signal, headers: { accept: 'application/json, */*' } });
    if (!response.ok) throw new Error(`HTTP ${response.status} ${response.statusText}`.trim());
    return parseDocument(new Uint8Array(await response.arrayBuffer()));
  } catch (cause) {
    throw new Error(`${url}: ${(cause as Error).message}`, { cause });
  }
}
