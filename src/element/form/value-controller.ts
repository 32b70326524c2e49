import type { ReactiveController } from 'lit';
import { type ContentLike, isContent } from '../../content/protocol.js';
import type { Form } from '../../form/tree/form.js';
import { isSame } from '../../schema/values/same.js';
import { merge } from '../../form/tree/change/merge.js';

/** Keeps what `<schema-form>` was given to edit, for whichever form it has or comes to have. */
export class ValueController implements ReactiveController {
  #given: { value: unknown } | { cstruct: unknown } | undefined;
  /** The cstruct that was last loaded. */
  #loaded: unknown;
  /** What `value` last gave, and the form's revision then. */
  #read: [unknown, number] | undefined;
  #unsubscribe: (() => void) | undefined;

  constructor(private readonly host: { readonly form: Form | undefined; readonly isConnected: boolean }) {}

  get content(): ContentLike | undefined {
    return this.#given && 'value' in this.#given && isContent(this.#given.value) ? this.#given.value : undefined;
  }

  get value(): unknown {
    const { form } = this.host;
    const value = form?.value;
    this.#read = form && [value, form.revision];
    return value;
  }

  /**
   * Frameworks set a property again at each render, perhaps to an equal copy, and may hand back what they have read.
   * None of these is a new value. Once the input has been submitted, a copy is: that is how a page clears its form.
   */
  set value(value: unknown) {
    const { form } = this.host;
    if (this.#read && this.#read[0] === value && this.#read[1] === form?.revision) return;
    const before = this.#given && 'value' in this.#given ? this.#given : undefined;
    const mayBeCopy = !this.content && !isContent(value) && form?.delivered !== form?.revision;
    const isKnown = !!before && (before.value === value || mayBeCopy);
    this.#given = { value };
    if (!isKnown || (form && !this.content && !isSame(this.#cstructFor(form), this.#loaded))) this.load();
  }

  set cstruct(cstruct: unknown) {
    this.#given = { cstruct };
    this.load();
  }

  #cstructFor({ node }: Form): unknown {
    const given = this.#given!;
    return 'cstruct' in given ? given.cstruct : node.serialize(this.content?.appstruct() ?? given.value ?? undefined);
  }

  load(): void {
    const { form } = this.host;
    this.hostDisconnected();
    if (!form || !this.#given) return;
    form.cstruct = this.#loaded = this.#cstructFor(form);
    if (this.host.isConnected) this.hostConnected();
  }

  /** A content object may be changed from elsewhere. Fields that the person has edited stay as they are. */
  hostConnected(): void {
    const follow = (): void => {
      const { form } = this.host;
      if (!form || !this.content) return;
      const cstruct = this.#cstructFor(form);
      if (isSame(cstruct, this.#loaded)) return;
      merge(form, (this.#loaded = cstruct));
      form.redraw();
    };
    this.#unsubscribe ??= this.content?.subscribe(follow);
    follow();
  }

  hostDisconnected(): void {
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
  }
}
