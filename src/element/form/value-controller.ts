import type { ReactiveController } from 'lit';
import { type ContentLike, isContent } from '../../content/protocol.js';
import { serializeFor } from '../../form/exact/serialize.js';
import type { Mark } from '../../form/tree/change/causes.js';
import type { Form } from '../../form/tree/form.js';
import { isSame } from '../../schema/values/same.js';
import { merge } from '../../form/tree/change/merge.js';
import { isUnderWay } from '../submit/states.js';
import type { SubmitController } from '../submit/submit-controller.js';
import type { Submit } from '../submit/submit.js';
import { asFlag } from './settings.js';

interface Host {
  readonly form: Form | undefined;
  readonly isConnected: boolean;
  readonly exact: boolean | undefined;
  readonly submits: SubmitController;
}

/** Keeps what `<schema-form>` was given to edit, for whichever form it has or comes to have. */
export class ValueController implements ReactiveController {
  #given: { value: unknown } | { cstruct: unknown; isFromMarkup?: true } | undefined;
  /** The cstruct that was last loaded. */
  #loaded: unknown;
  /** What `value` last gave, and when. */
  #read: { value: unknown; mark: Mark } | undefined;
  #unsubscribe: (() => void) | undefined;

  constructor(private readonly host: Host) {
    host.submits.listeners.add((submit) => this.#afterSubmit(submit));
  }

  get content(): ContentLike | undefined {
    return this.#given && 'value' in this.#given && isContent(this.#given.value) ? this.#given.value : undefined;
  }

  get value(): unknown {
    this.hostUpdate();
    const { form } = this.host;
    const value = form?.value;
    this.#read = form && { value, mark: form.mark() };
    return value;
  }

  /**
   * Frameworks set a property again at each render, perhaps to an equal copy, and may hand back what they have read.
   * None of these is a new value. Once the input has been submitted, a copy is: that is how a page clears its form.
   */
  set value(value: unknown) {
    const { form, submits } = this.host;
    if (this.#read && this.#read.value === value && !this.#read.mark.sawInput) return;
    const before = this.#given && 'value' in this.#given ? this.#given : undefined;
    const mayBeCopy = !this.content && !isContent(value) && !submits.isDelivered;
    const isKnown = !!before && (before.value === value || mayBeCopy);
    this.#given = { value };
    if (!isKnown || (form && !this.content && !isSame(this.#cstructFor(form), this.#loaded))) this.load();
  }

  set cstruct(cstruct: unknown) {
    this.#given = { cstruct };
    this.load();
  }

  /** Whether the page has set something to edit. */
  get isGiven(): boolean {
    return !!this.#given && !('isFromMarkup' in this.#given);
  }

  /** Loads a cstruct from the element's markup, unless the page has set something to edit. */
  startFrom(cstruct: unknown): void {
    if (this.isGiven) return;
    this.#given = { cstruct, isFromMarkup: true };
    this.load();
  }

  /** What is loaded depends on `exact`, so the form gets it at once and not with its other settings. */
  #handOverExact(): boolean {
    const { form } = this.host;
    const exact = asFlag(this.host.exact);
    if (!form || exact === undefined || !exact === !form.options.exact) return false;
    form.configure({ exact });
    return true;
  }

  hostUpdate(): void {
    if (this.#handOverExact()) this.load();
  }

  #cstructFor(form: Form): unknown {
    const given = this.#given!;
    if ('cstruct' in given) return given.cstruct;
    return serializeFor(form, this.content ? this.#storedIn(this.content) : given.value);
  }

  /** The values that a submit has put into a content object are not its own until they are saved. */
  #storedIn(content: ContentLike): unknown {
    const write = this.host.submits.current?.save?.write;
    return write?.content === content ? write.stored : content.appstruct();
  }

  load(): void {
    const { form } = this.host;
    this.#read = undefined;
    this.hostDisconnected();
    this.#handOverExact();
    if (!form || !this.#given) return;
    form.cstruct = this.#loaded = this.#cstructFor(form);
    if (this.host.isConnected) this.hostConnected();
  }

  /** A content object may be changed from elsewhere. Fields that the person has edited stay as they are. */
  #follow(): void {
    const { form } = this.host;
    if (!form || !this.content) return;
    const cstruct = this.#cstructFor(form);
    if (isSame(cstruct, this.#loaded)) return;
    this.#loaded = cstruct;
    merge(form, cstruct);
  }

  /** What was saved stays on show as it was typed. Only a form that has changed meanwhile has to catch up. */
  #afterSubmit({ state, save, form }: Submit): void {
    if (isUnderWay(state) || !this.content || save?.content !== this.content) return;
    this.#loaded = this.#cstructFor(form);
    if (save.mark.saw('load', 'follow') || !this.host.isConnected) merge(form, this.#loaded);
  }

  hostConnected(): void {
    this.#unsubscribe ??= this.content?.subscribe(() => this.#follow());
    this.#follow();
  }

  hostDisconnected(): void {
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
  }
}
