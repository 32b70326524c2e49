import { message } from '../../i18n/message.js';
import { build } from '../build.js';
import { isRecord } from '../data.js';
import type { Built } from '../infer.js';
import { failure, type Invalid, orThrow } from '../invalid.js';
import type { SchemaNode } from '../node.js';
import type { NodeOptions } from '../options.js';
import { isAbsent, type Nil, nil } from '../sentinels.js';
import { SchemaType } from '../type.js';

/** A file that was just chosen, or one that is stored already and is known by its `uid`. */
export interface FileData {
  filename: string;
  mimeType?: string;
  size?: number;
  /** The contents. A stored file need not bring them. */
  file?: Blob;
  uid?: string;
  previewUrl?: string;
}

export class FileDataType extends SchemaType<FileData> {
  override serialize(node: SchemaNode, appstruct: unknown): unknown {
    return orThrow(this.read(node, appstruct));
  }

  override read(node: SchemaNode, given: unknown): FileData | Nil | Invalid {
    if (given === '' || isAbsent(given)) return nil;
    if (given instanceof File) return { filename: given.name, mimeType: given.type, size: given.size, file: given };
    if (isRecord(given) && typeof given.filename === 'string') return { ...given, filename: given.filename };
    return failure(node, message('"${val}" is not a file', { val: given }));
  }
}

export function fileData<const O extends NodeOptions<FileData>>(options?: O): Built<FileData, O> {
  return build(FileDataType, options);
}
