import type { ReactiveController } from 'lit';
import type { WidgetElement } from '../../../src/element/field/widget-element.js';
import { announce } from '../../../src/element/page/announce.js';
import type { SubmitHost } from '../../../src/element/submit/host.js';
import { type FieldWork, workOf } from '../../../src/element/submit/unfinished.js';
import { amend } from '../../../src/form/tree/change/amend.js';
import { recheck } from '../../../src/form/validation/requests.js';
import { message, type MessageLike } from '../../../src/i18n/message.js';
import { type Data, isRecord } from '../../../src/schema/values/data.js';
import type { ShownUpload } from '../../../templates/controls/file-upload.js';
import { failures, received } from '../known-entries.js';
import type { UploadContext } from '../uploader.js';
import type { FileEntry, FileUploadWidget } from '../widget.js';
import { postFile } from './post-file.js';

interface Transfer {
  controller: AbortController;
  /** From 0 to 1, once it is known. */
  progress?: number;
}

/**
 * Sends a field's files as soon as it has them. It only ever compares what the field holds with what is being sent, so
 * a file that leaves in any way is given up, and one that comes back, as its row may, is sent anew.
 */
export class Uploads implements ReactiveController, FieldWork {
  readonly #transfers = new Map<File, Transfer>();
  /** The contents of the files that have been sent, for their pictures. */
  readonly #contents = new WeakMap<FileEntry, File>();
  /** Submits that wait for the transfers. */
  readonly #waiting = new Set<() => void>();
  #formElement: SubmitHost | null;

  constructor(private readonly host: WidgetElement<FileUploadWidget>) {
    this.#formElement = host.closest<SubmitHost>('schema-form');
    host.addController(this);
  }

  /** A field that is hidden, or is on a step that is not drawn, is still in the form. */
  get #isInForm(): boolean {
    const { field, localName, isConnected } = this.host;
    const isOnPage = isConnected || (!!this.#formElement?.isConnected && this.#formElement.form === field.form);
    return isOnPage && field.attached && field.widget.tag === localName;
  }

  get #dueFiles(): File[] {
    const { field, widget } = this.host;
    if (!this.#isInForm || !widget.options.upload) return [];
    const due = widget.entries(field.pstruct).filter((entry) => !widget.refusal(field, entry));
    return due.flatMap(({ upload }) => (upload instanceof File ? upload : []));
  }

  #reconcile(): void {
    const work = workOf(this.host.form);
    if (this.#isInForm) work.add(this);
    else work.delete(this);
    const due = this.#dueFiles;
    for (const [file, { controller }] of this.#transfers) {
      if (due.includes(file)) continue;
      this.#transfers.delete(file);
      controller.abort();
    }
    // A page may lock its form while a submit waits, so what is under way goes on.
    const mayStart = this.host.editable && !this.host.field.disabled;
    for (const file of due) if (mayStart && !this.#transfers.has(file)) void this.#send(file);
    if (!this.#transfers.size) for (const resume of this.#waiting) resume();
  }

  async #send(file: File): Promise<void> {
    const transfer: Transfer = { controller: new AbortController() };
    const { signal } = transfer.controller;
    const progress = (sent: number, total = 1): void => {
      if (signal.aborted || !Number.isFinite(sent / total)) return;
      transfer.progress = Math.min(Math.max(sent / total, 0), 1);
      this.host.requestUpdate();
    };
    this.#transfers.set(file, transfer);
    // An element that is out of the page hears nothing from its field.
    const unsubscribe = this.host.form.subscribe(() => this.host.isConnected || this.#reconcileSoon());
    signal.addEventListener('abort', unsubscribe);
    const [reply] = await Promise.allSettled([this.#ask(file, { signal, progress })]);
    unsubscribe();
    if (signal.aborted) return;
    const isDue = this.#dueFiles.includes(file);
    this.#transfers.delete(file);
    if (isDue && reply.status === 'fulfilled') this.#conclude(file, reply.value);
    else if (isDue && reply.status === 'rejected') this.#crash(file, reply.reason);
    this.#reconcile();
  }

  async #ask(file: File, context: UploadContext): Promise<unknown> {
    const { widget, field, baseURI } = this.host;
    const upload = widget.options.upload!;
    return typeof upload === 'string'
      ? postFile(new URL(upload, baseURI), field, file, context)
      : upload(file, context);
  }

  #conclude(upload: File, reply: unknown): void {
    const { host } = this;
    const { uid, previewUrl, error }: Data = isRecord(reply) ? reply : {};
    if (error && typeof error === 'string') return this.#fail(upload, error);
    if (!uid || typeof uid !== 'string')
      return this.#crash(upload, new TypeError('An upload must answer with { uid } or { error }, as text.'));
    const { file: _, ...data } = host.widget.fileOf(host.field, { upload })!;
    const entry = { uid };
    received.set(entry, { ...data, uid, ...(typeof previewUrl === 'string' && { previewUrl }) });
    this.#contents.set(entry, upload);
    this.#replace(upload, entry);
    // It is no edit, but whoever follows the form's value must learn of the uid.
    host.form.emit('change', host.field);
    announce(host, host.t('${title} uploaded', { title: upload.name }));
  }

  #crash(file: File, error: unknown): void {
    this.#fail(file, message('"${name}" could not be uploaded. Try again or remove it', { name: file.name }));
    this.host.dispatchEvent(new ErrorEvent('error', { error, message: `A file could not be uploaded: ${error}` }));
  }

  #fail(upload: File, why: MessageLike): void {
    const { host } = this;
    const entry = { upload };
    failures.set(entry, why);
    this.#replace(upload, entry);
    if (host.field.visible) recheck(host.field, true);
    announce(host, host.form.format(why));
  }

  #replace(upload: File, next: FileEntry): void {
    const { field, widget } = this.host;
    const entries = widget.entries(field.pstruct).map((entry) => (entry.upload === upload ? next : entry));
    amend(field, field.node.typ.repeats ? entries : entries[0]);
  }

  /** How the upload of an entry stands, unless it is over. */
  stateOf(entry: FileEntry): ShownUpload | undefined {
    const upload = entry.upload as File;
    if (failures.has(entry)) return { failed: true, retry: () => this.#replace(upload, { upload }) };
    const transfer = this.#transfers.get(upload);
    return transfer && { failed: false, progress: transfer.progress };
  }

  contentsOf(entry: FileEntry): File | undefined {
    return this.#contents.get(entry);
  }

  isUnfinished(): boolean {
    this.#reconcile();
    return this.#transfers.size > 0 && this.host.field.visible;
  }

  /** Input ends the submit, as it does during async checks. This wait may be long, so the person is told at once. */
  async finish(): Promise<void> {
    const { form } = this.host;
    const mark = form.mark();
    let resume!: () => void;
    const over = new Promise<void>((resolve) => (resume = resolve));
    const unsubscribe = form.subscribe(() => mark.sawInput && resume());
    this.#waiting.add(resume);
    this.#reconcile();
    await over;
    this.#waiting.delete(resume);
    unsubscribe();
    if (mark.saw('edit') && this.#formElement?.busy) sayNotSent(this.#formElement);
  }

  /** A row that is only being moved is back in the page by then. */
  #reconcileSoon(): void {
    queueMicrotask(() => this.#reconcile());
  }

  hostUpdate(): void {
    this.#reconcile();
  }

  hostConnected(): void {
    this.#formElement = this.host.closest<SubmitHost>('schema-form');
  }

  hostDisconnected(): void {
    this.#reconcileSoon();
  }
}

/** The notice stays until the form is submitted again or reset. */
function sayNotSent(element: SubmitHost): void {
  const { form } = element;
  const text = (): string => form.format('Sending was cancelled. What you entered is still here.');
  element.setNotice('upload', () => ({ kind: 'info', text: text() }));
  announce(element, text());
  const clear = (): void => {
    unsubscribe();
    element.removeEventListener('submit', clear, true);
    element.setNotice('upload');
  };
  const unsubscribe = form.subscribe((kind) => (kind === 'reset' || kind === 'load') && clear());
  element.addEventListener('submit', clear, true);
}
