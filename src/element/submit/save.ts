import type { ContentLike } from '../../content/protocol.js';
import type { Mark } from '../../form/tree/change/causes.js';
import { Snapshot } from '../../form/tree/change/snapshot.js';
import type { Form } from '../../form/tree/form.js';
import { withWithheldSecrets } from '../../form/validation/checking.js';
import type { Errors } from '../../form/validation/messages.js';
import { Invalid, orThrow } from '../../schema/read/invalid.js';
import { ContentWrite } from './content-write.js';

/** The values that one submit hands in, until they are kept or taken back. */
export class Save {
  /** When the values were taken from the form. */
  mark: Mark;
  /** There while a content object holds the values on trust. */
  write: ContentWrite | undefined;
  #snapshot: Snapshot;
  #values: unknown;

  /** `appstruct` is `undefined` for a button that skips validation, which saves nothing. */
  constructor(
    private readonly form: Form,
    readonly appstruct: unknown,
    /** The content object that is being edited, if the values are meant for one. */
    readonly content: ContentLike | undefined,
  ) {
    this.mark = form.mark();
    this.#snapshot = new Snapshot(form);
  }

  /** Puts the values into the content object that is being edited, or into a new one. Throws `Invalid` if it refuses. */
  toContent(): ContentLike | undefined {
    const { form, content, appstruct } = this;
    if (!content) return form.contentType?.fromAppstruct(appstruct as never);
    this.#values ??= orThrow(withWithheldSecrets(form, appstruct));
    this.write = new ContentWrite(content);
    this.write.apply(this.#values);
    return content;
  }

  /** To be called just before the form's controls are sent, as a handler may have changed them. */
  retake(): void {
    if (!this.mark.sawChange) return;
    this.mark = this.form.mark();
    this.#snapshot = new Snapshot(this.form);
  }

  /** Makes the values the form's starting point, and leaves them in the content object. */
  keep(): void {
    this.write = undefined;
    this.#snapshot.commit();
  }

  /** Gives the content object its stored values again. The form keeps what was entered. */
  withdraw(): void {
    try {
      this.write?.undo();
    } finally {
      this.write = undefined;
    }
  }

  /** Moves a reply's messages along with their rows, and drops those about what was changed or removed since. */
  placeNow(errors: Errors | Invalid): Errors | Invalid {
    if (!this.mark.sawChange) return errors;
    const sent = this.#snapshot.fieldsByPath();
    const byPath = errors instanceof Invalid ? errors.asdict({ translate: (text) => this.form.format(text) }) : errors;
    const entries = Object.entries(byPath).flatMap(([path, texts]) => {
      const field = sent.get(path);
      return field === null ? [] : [[field?.path.join('.') ?? path, texts]];
    });
    return Object.fromEntries(entries) as Errors;
  }
}
