import type { Field } from '../../src/form/tree/field.js';
import { type Control, group } from '../../src/form/wire/peppercorn.js';
import { Widget, type WidgetOptions, wrongKind } from '../../src/form/widget/widget.js';
import { knownLocale } from '../../src/i18n/locale.js';
import { type MessageLike, message } from '../../src/i18n/message.js';
import { isRecord } from '../../src/schema/values/data.js';
import { failure } from '../../src/schema/read/invalid.js';
import type { SchemaNode } from '../../src/schema/node/node.js';
import { nil } from '../../src/schema/values/sentinels.js';
import { type FileData, fileDataOf } from '../../src/schema/types/file-data.js';
import { failures, received } from './known-entries.js';
import { isFileData, loadedFile, uidOf } from './loaded-files.js';
import { MemoryTempStore, type StoredFile, type TempStore } from './temp-store.js';
import type { Uploader } from './uploader.js';

export interface FileUploadOptions extends WidgetOptions {
  /** Extensions and media types, as in HTML: `'.pdf, image/*'`. */
  accept?: string;
  /** The most bytes in one file. */
  maxSize?: number;
  /** Where a server keeps uploads. By default one `MemoryTempStore` for the process; `null` keeps none. */
  tmpstore?: TempStore | null;
  /** Whose uploads these are, such as a user's id. A kept file is given back only to the same owner. */
  owner?: string;
  /**
   * Sends each file as soon as it is chosen, with a progress bar. A submit waits for it, and posts only its `uid`. It is a
   * function, or a URL that gets a multipart post of `file`, `field` and the form's CSRF token, and answers with the JSON
   * `{ uid }` or `{ error }`. `handleUpload` is such an endpoint. Without scripts, the file comes with the form as ever.
   */
  upload?: string | Uploader;
}

/** The pstruct of one file: new contents, or the uid of a file that the server has. */
export interface FileEntry {
  upload?: unknown;
  uid?: unknown;
}

let sharedStore: TempStore | undefined;

// No other uid reaches a store, which may use it in a path.
const OWN_UID = /^[\da-f-]{36}$/;
const UPLOADED_UID = /^[\w-][\w.-]{0,199}$/;

/** A file input that is left empty posts a file with no name. */
const isUpload = (upload: unknown): upload is File => upload instanceof File && !!upload.name;

const UNITS = [
  { unit: 'kilobyte', size: 1e3 },
  { unit: 'megabyte', size: 1e6 },
  { unit: 'gigabyte', size: 1e9 },
] as const;

export function formatSize(bytes: number, locale: string): string {
  const { unit, size } = UNITS.findLast((one) => bytes >= one.size) ?? UNITS[0];
  return (Math.ceil((bytes * 10) / size) / 10).toLocaleString(knownLocale(locale), { style: 'unit', unit });
}

/**
 * One file for a `fileData` node, or several for a sequence of them. Its templates are `fileUpload`, `fileList`, `file`,
 * `uploadProgress` and `readonly/fileUpload`.
 */
export class FileUploadWidget extends Widget<FileUploadOptions> {
  static override readonly optionNames: readonly string[] = ['accept', 'maxSize', 'tmpstore', 'owner', 'upload'];
  override readonly tag: string = 'sf-file-upload';
  override readonly template: string = 'fileUpload';
  override readonly multipart = true;

  /** @internal */
  get accept(): string {
    return `${this.options.accept ?? this.options.attributes?.accept ?? ''}`;
  }

  /** @internal The entries of a pstruct that hold a file. */
  entries(pstruct: unknown): FileEntry[] {
    return [pstruct].flat().filter((entry) => isRecord(entry) && (isUpload(entry.upload) || entry.uid)) as FileEntry[];
  }

  /** @internal The file that an entry stands for, if there is one that this form may have. */
  fileOf(field: Field, entry: FileEntry): FileData | undefined {
    const { upload } = entry;
    return received.get(entry) ?? this.loaded(field, entry) ?? (isUpload(upload) ? fileDataOf(upload) : undefined);
  }

  private loaded(field: Field, { upload, uid }: FileEntry): FileData | undefined {
    return loadedFile(field, isUpload(upload) ? upload : (uid as string));
  }

  /** @internal Why an entry is refused. A stored file stays acceptable when the rules become stricter. */
  refusal(field: Field, entry: FileEntry): MessageLike | undefined {
    const data = this.fileOf(field, entry);
    if (!data) return message('The file is no longer available. Choose it again');
    if (!isUpload(entry.upload) && this.loaded(field, entry)) return undefined;
    const { filename: name, size = 0, mimeType = '' } = data;
    const { accept, options } = this;
    const [type] = mimeType.split(';');
    const patterns = accept.toLowerCase().match(/[^\s,]+/g);
    const fits = (pattern: string): boolean =>
      pattern[0] === '.'
        ? name.toLowerCase().endsWith(pattern)
        : [type, `${type!.split('/')[0]}/*`, '*/*'].includes(pattern);
    if (patterns && !patterns.some(fits))
      return message('"${name}" is not of an accepted type: ${accept}', { name, accept });
    if (size > (options.maxSize ?? Infinity))
      return message('"${name}" is larger than ${max}', { name, max: formatSize(options.maxSize!, field.form.locale) });
    return failures.get(entry);
  }

  override verify(_node: SchemaNode): void {
    const { upload } = this.options;
    if (upload !== undefined && typeof upload !== 'function' && !(upload && typeof upload === 'string'))
      throw new TypeError('upload must be a URL as text, or a function.');
  }

  override serialize({ node }: Field, cstruct: unknown): unknown {
    const entries = [cstruct].flat().flatMap((data): FileEntry[] => {
      if (!isFileData(data)) return data instanceof File ? [{ upload: data }] : [];
      const { file, filename, mimeType } = data;
      if (data.uid !== undefined || !(file instanceof Blob)) return [{ uid: uidOf(data) }];
      const isNamed = isUpload(file) && fileDataOf(file).filename === filename;
      return [{ upload: isNamed ? file : new File([file], filename, { type: mimeType ?? file.type }) }];
    });
    return node.typ.repeats ? entries : (entries[0] ?? {});
  }

  override receive(field: Field, pstruct: unknown): unknown {
    const { owner, tmpstore: given } = this.options;
    const tmpstore: TempStore | null = given === undefined ? (sharedStore ??= new MemoryTempStore()) : given;
    const take = (entry: unknown): unknown => {
      if (!isRecord(entry) || !tmpstore) return entry;
      const { upload, uid } = entry;
      let kept: StoredFile | undefined;
      if (!isUpload(upload)) {
        const pattern = this.options.upload ? UPLOADED_UID : OWN_UID;
        const isOurs = typeof uid === 'string' && pattern.test(uid) && !this.loaded(field, entry);
        kept = isOurs ? tmpstore.get(uid) : undefined;
      } else if (!this.refusal(field, entry)) {
        // Never the posted uid, with which a client could overwrite another's file.
        const fresh = crypto.randomUUID();
        kept = { ...fileDataOf(upload), uid: fresh, owner };
        tmpstore.set(fresh, kept);
      }
      if (!kept || kept.owner !== owner) return entry;
      const { owner: _, ...data } = kept;
      const previewUrl = tmpstore.previewUrl?.(kept.uid);
      const taken = { uid: kept.uid };
      received.set(taken, previewUrl ? { ...data, previewUrl } : data);
      return taken;
    };
    return Array.isArray(pstruct) && field.node.typ.repeats ? pstruct.map(take) : take(pstruct);
  }

  override deserialize(field: Field, pstruct: unknown): unknown {
    if (!pstruct) return nil;
    const { repeats } = field.node.typ;
    const isEntry = (entry: unknown): boolean =>
      isRecord(entry) && (!entry.upload || entry.upload instanceof File) && typeof (entry.uid ?? '') === 'string';
    if (!(repeats ? Array.isArray(pstruct) && pstruct.every(isEntry) : isEntry(pstruct))) return wrongKind(field);
    const entries = this.entries(pstruct);
    const files = entries.flatMap((entry) => this.fileOf(field, entry) ?? []);
    const cstruct = repeats && files.length ? files : (files[0] ?? nil);
    const refusals = entries.flatMap((entry) => this.refusal(field, entry) ?? []);
    return refusals.length ? failure(field.node, refusals, cstruct) : cstruct;
  }

  override isBlank(_field: Field, pstruct: unknown): boolean {
    return !this.entries(pstruct).length;
  }

  override controls({ node }: Field, name: string, pstruct: unknown): Control[] {
    // Deform takes an empty file for "no upload", and refuses an empty text.
    const one = (as: string, { upload, uid }: FileEntry = {}): Control[] =>
      group(as, 'mapping', [
        ['upload', isUpload(upload) ? upload : new File([], '', { type: 'application/octet-stream' })],
        ...(uid ? [['uid', `${uid}`] as const] : []),
      ]);
    const entries = this.entries(pstruct);
    if (!node.typ.repeats) return one(name, entries[0]);
    return group(
      name,
      'sequence',
      entries.flatMap((entry) => one(node.children[0]!.name || 'item', entry)),
    );
  }
}

export default FileUploadWidget;
