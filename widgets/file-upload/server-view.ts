import type { Attributes } from '../../src/form/widget/attributes.js';
import { isRecord } from '../../src/schema/values/data.js';
import { isSame } from '../../src/schema/values/same.js';
import type { Entry } from '../../src/view/widget-view.js';
import type { PlainFileView } from '../../templates/noscript/controls.js';
import { uidOf } from './loaded-files.js';
import FileUploadWidgetView from './view.js';

const isChosen = (upload: unknown): boolean => upload instanceof File && !!upload.name;

/** With no script the field posts one list: the uid of each file that the server has, and then the chosen files. */
export default class FileUploadServerView extends FileUploadWidgetView {
  readonly postsItself = true;

  /** A file that the server has not kept gets one too, so that the next post says that it has to be chosen again. */
  get #uids(): string[] {
    return this.entries.map((entry) => (entry.uid ? `${entry.uid}` : uidOf(this.widget.fileOf(this.field, entry)!)));
  }

  get hiddenControls(): PlainFileView['hiddenControls'] {
    if (!this.editable || this.field.disabled) return { before: [], after: [] };
    const marker = `${this.field.controlName}:sequence`;
    const uids = this.#uids.map((uid) => ['uid', uid] as const);
    return { before: [['__start__', marker], ...uids], after: [['__end__', marker]] };
  }

  override ownAttributes(): Attributes {
    return { ...super.ownAttributes(), name: 'upload', title: undefined };
  }

  /** A file that is chosen replaces the one that was there, unless the field takes several. */
  readPosted(posted: unknown): Entry | undefined {
    if (!Array.isArray(posted) || posted.some(isRecord)) return { pstruct: posted };
    const uids = posted.filter((part) => typeof part === 'string' && part);
    const uploads = posted.filter(isChosen);
    if (!uploads.length && isSame(uids, this.#uids)) return undefined;
    const entries = [...uids.map((uid) => ({ uid })), ...uploads.map((upload) => ({ upload }))];
    return { pstruct: this.isMultiple ? entries : (entries.at(-1) ?? {}) };
  }
}
