/** What an `upload` function is given beside the file. */
export interface UploadContext {
  /** It is aborted when the person cancels, or the file leaves the form. */
  signal: AbortSignal;
  /** Moves the progress bar. It takes a share from 0 to 1, or the bytes sent and the bytes in all. */
  progress(sent: number, total?: number): void;
}

/** The answer to an upload: how the server knows the file from now on, or its reason to refuse the file. */
export type UploadReply = { uid: string; previewUrl?: string } | { error: string };

/** Sends one file to a server. If it throws, the field says that the file could not be uploaded, and offers to try again. */
export type Uploader = (file: File, context: UploadContext) => Promise<UploadReply>;
