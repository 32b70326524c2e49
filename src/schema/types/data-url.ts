import { build } from '../node/build.js';
import { isRecord } from '../values/data.js';
import type { TypeEntries } from '../node/document-entry.js';
import type { Built } from '../node/infer.js';
import { Invalid } from '../read/invalid.js';
import type { SchemaNode } from '../node/node.js';
import type { NodeOptions } from '../node/options.js';
import { type DataUrlOptions, isDataUrl, readDataUrl } from '../validators/data-url.js';
import { ScalarType } from './scalar.js';

/** The value of a `dataUrl()` node. */
export interface DataUrl {
  /** The URL as it was given, which `serialize` writes. */
  url: string;
  /** The media type in lower case, with no parameters. */
  mimeType: string;
  /** The decoded contents. */
  bytes: Uint8Array;
}

/** Checks and decodes a data URL in one pass. */
export class DataUrlType extends ScalarType<DataUrl, DataUrlOptions> {
  static override readonly optionNames: readonly string[] = ['urlErr', 'mimeTypeErr', 'base64Err'];

  protected parse(node: SchemaNode, given: unknown): DataUrl | Invalid {
    const url = (isRecord(given) ? given.url : given) as string;
    const result = readDataUrl(node, url, this.options);
    if (result instanceof Invalid) return result;
    const [mimeType, content] = result;
    return { url, mimeType, bytes: new Uint8Array(content.length).map((_, pos) => content.charCodeAt(pos)) };
  }

  protected override write({ url }: DataUrl): string {
    return url;
  }
}

/** A node whose value is `{ url, mimeType, bytes }`. As a string's `validator`, it does what `isDataUrl` does. */
export function dataUrl<const O extends NodeOptions<DataUrl> & DataUrlOptions>(options?: O): Built<DataUrl, O> {
  const node = build(DataUrlType, options);
  const { check, spec } = isDataUrl(node.typ.options);
  return Object.defineProperties(node, { check: { value: check }, spec: { value: spec } }) as never;
}

export const inDocuments: TypeEntries = {
  dataUrl: {
    Type: DataUrlType,
    options: { urlErr: 'string', mimeTypeErr: 'string', base64Err: 'string' },
    family: 'other',
  },
};
