import { message } from '../../i18n/message.js';
import { build } from '../node/build.js';
import { isRecord } from '../values/data.js';
import type { TypeEntries } from '../node/document-entry.js';
import type { Built } from '../node/infer.js';
import { failure, type Invalid, orThrow } from '../read/invalid.js';
import type { SchemaNode } from '../node/node.js';
import type { NodeOptions } from '../node/options.js';
import { isAbsent, type Nil, nil } from '../values/sentinels.js';
import { SchemaType } from './type.js';

/** A file that was just chosen, or one that is stored already and is known by its `uid`. */
export interface FileData {
  /** The file's name, as the person's device gave it, without folders or control characters. */
  filename: string;
  /** The media type that the client or the server stated. For a chosen file of no known type it is `application/octet-stream`. */
  mimeType?: string;
  /** The size in bytes. */
  size?: number;
  /** The contents. A stored file need not bring them. */
  file?: Blob;
  /** The key under which a server keeps the file. A new file has one once it is uploaded, or in a server's result. */
  uid?: string;
  /** Where the page can fetch the file, to show it. */
  previewUrl?: string;
}

/** Some clients send the file's whole path, and each has its own way to say that the type is unknown. */
export function fileDataOf(file: File): FileData {
  const filename = file.name.replace(/^.*[\\/]|\p{Cc}/gsu, '') || '_';
  return { filename, mimeType: file.type || 'application/octet-stream', size: file.size, file };
}

const MEMBERS = { mimeType: 'string', size: 'number', uid: 'string', previewUrl: 'string' };

/** The type of `fileData()`. */
export class FileDataType extends SchemaType<FileData> {
  /** @internal */
  static override readonly defaultWidget = 'fileUpload';

  override serialize(node: SchemaNode, appstruct: unknown): unknown {
    return orThrow(this.read(node, appstruct));
  }

  override read(node: SchemaNode, given: unknown): FileData | Nil | Invalid {
    if (given === '' || isAbsent(given)) return nil;
    if (given instanceof File) return fileDataOf(given);
    if (isRecord(given) && typeof given.filename === 'string') {
      // JSON turns contents into `{}`, and writes `null` for what is unknown.
      const known = Object.entries(given).filter(([key, part]) =>
        key === 'file' ? part instanceof Blob : !isAbsent(part),
      );
      const data = Object.fromEntries(known);
      if (Object.entries(MEMBERS).every(([key, kind]) => !(key in data) || typeof data[key] === kind))
        return { ...data, filename: given.filename };
    }
    return failure(node, message('"${val}" is not a file', { val: given }));
  }
}

/** Makes a node for an uploaded file. Its value is a `FileData`. */
export function fileData<const O extends NodeOptions<FileData>>(options?: O): Built<FileData, O> {
  return build(FileDataType, options);
}

export const inDocuments: TypeEntries = {
  fileData: { Type: FileDataType, options: {}, family: 'other' },
};
