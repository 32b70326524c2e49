import type { FileData } from '../../src/schema/types/file-data.js';

/** A file in a `TempStore`. */
export interface StoredFile extends FileData {
  /** The key that it is kept under. */
  uid: string;
  /** The widget's `owner` at the time of the upload. */
  owner?: string;
}

/** Where a server keeps uploads between a post that failed and the next. A `Map` is one. */
export interface TempStore {
  /** Gives the file with that key, or `undefined`. */
  get(uid: string): StoredFile | undefined;
  /** Keeps a file under a key. */
  set(uid: string, data: StoredFile): unknown;
  /** Where the page can fetch a file that is kept. */
  previewUrl?(uid: string): string | undefined;
}

export interface MemoryTempStoreOptions {
  /** Bytes in all; 100 MB by default. */
  maxSize?: number;
  /** 1,000 by default. */
  maxFiles?: number;
  /** Milliseconds for which a file is kept; an hour by default. */
  maxAge?: number;
}

/** Keeps uploads in the memory of one process. When it is full, the oldest go. */
export class MemoryTempStore implements TempStore {
  private readonly entries = new Map<string, { data: StoredFile; size: number; expires: number }>();
  private readonly bounds: Required<MemoryTempStoreOptions>;
  private size = 0;

  constructor({ maxSize = 1e8, maxFiles = 1000, maxAge = 3_600_000 }: MemoryTempStoreOptions = {}) {
    this.bounds = { maxSize, maxFiles, maxAge };
  }

  /** Gives the file with that key, unless it has expired. */
  get(uid: string): StoredFile | undefined {
    this.trim();
    return this.entries.get(uid)?.data;
  }

  /** Keeps a file, and drops the oldest ones if there is no room. */
  set(uid: string, data: StoredFile): void {
    const size = (data.file?.size ?? 0) + data.filename.length;
    this.delete(uid);
    if (size > this.bounds.maxSize) return;
    this.entries.set(uid, { data, size, expires: Date.now() + this.bounds.maxAge });
    this.size += size;
    this.trim();
  }

  /** Drops a file. */
  delete(uid: string): void {
    this.size -= this.entries.get(uid)?.size ?? 0;
    this.entries.delete(uid);
  }

  private trim(): void {
    const { maxSize, maxFiles } = this.bounds;
    for (const [uid, { expires }] of this.entries) {
      if (this.size <= maxSize && this.entries.size <= maxFiles && expires > Date.now()) break;
      this.delete(uid);
    }
  }
}
