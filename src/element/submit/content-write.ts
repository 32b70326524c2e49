import { type ContentLike, replaceValues } from '../../content/protocol.js';
import { attempt, Invalid } from '../../schema/read/invalid.js';
import { type Data, isRecord, own, put } from '../../schema/values/data.js';
import { isSame } from '../../schema/values/same.js';
import { nil } from '../../schema/values/sentinels.js';

/** A form's values in its content object, where handlers see them, for as long as it is not known if they are saved. */
export class ContentWrite {
  readonly #before: unknown;
  #written: unknown;

  constructor(readonly content: ContentLike) {
    this.#before = content.appstruct();
  }

  /** Throws `Invalid` if the content object refuses the values, and has then changed nothing. */
  apply(appstruct: unknown): void {
    try {
      this.content[replaceValues](appstruct);
    } finally {
      // Also where a listener of the content object has thrown.
      this.#written = this.content.appstruct();
    }
  }

  /** What the content object would hold without this write: the values before it, and what others have changed since. */
  get stored(): unknown {
    return this.#written ? without(this.content.appstruct(), this.#written, this.#before) : this.#before;
  }

  undo(): void {
    const { content, stored } = this;
    if (isSame(stored, content.appstruct())) return;
    // What others have changed may be valid only together with the values that are taken back.
    if (attempt(() => content[replaceValues](stored)) instanceof Invalid) content[replaceValues](this.#before);
  }
}

/** The present data, with each part that is still as it was written put back as it was before. */
function without(present: unknown, written: unknown, before: unknown): unknown {
  if (isSame(present, written)) return before;
  if (!isPlain(present) || !isPlain(written) || !isPlain(before)) return present;
  const result: Data = {};
  for (const key of Object.keys({ ...before, ...present })) {
    const value = without(own(present, key), own(written, key), own(before, key));
    if (value !== nil) put(result, key, value);
  }
  return result;
}

const isPlain = (value: unknown): value is Data => isRecord(value) && Object.getPrototypeOf(value) === Object.prototype;
