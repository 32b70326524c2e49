import { html, type PropertyValues } from 'lit';
import { summaryLine } from '../../../templates/form.js';
import type { FormView, Notice } from '../../../templates/view.js';
import type { Button } from '../../form/widget/button.js';
import type { Field } from '../../form/tree/field.js';
import type { FormEventKind } from '../../form/tree/form.js';
import { invalidFields } from '../../form/validation/messages.js';
import { SchemaFormView } from '../../view/form-view.js';
import { delegate, VIEW } from '../field/delegate.js';
import { announce, liveRegionOf } from '../page/announce.js';
import { fire } from './events.js';
import { drawDownTo, elementOf, focusTarget } from '../page/focus.js';
import { nearest } from '../page/language.js';
import { dueUpdated } from '../page/updates.js';
import { writeFormData } from '../submit/page/form-data.js';
import { ignoreSecondClick, submitByEnter } from '../submit/page/buttons.js';
import { formElementOf, readSilentInput, type SubmitHost } from '../submit/host.js';
import { insteadOfDefault } from '../submit/page/native-events.js';
import { checkValidity, reportValidity } from '../submit/validity.js';
import { SubmitController } from '../submit/submit-controller.js';
import { ViewElement } from '../field/view-element.js';

/** How many fields the summary lists before a person asks for the rest. */
const SUMMARY_LENGTH = 100;

/** The half of `<schema-form>` that shows a `Form`: the `<form>`, its summary, notices and buttons. */
export abstract class FormViewElement extends ViewElement implements FormView, SubmitHost {
  static {
    delegate(this, SchemaFormView);
  }

  abstract readonly content: SubmitHost['content'];
  /** @internal */
  summaryLength = SUMMARY_LENGTH;
  /** @internal The browser may be writing old values into the controls, which are then no input. */
  isBeingRefilled = false;
  /** The page's own markup, if it lays the fields out itself. */
  protected retail: HTMLElement | undefined;
  /** @internal */
  readonly submits: SubmitController = new SubmitController(this);
  readonly #view = this[VIEW] as SchemaFormView;
  #composing = false;
  #summary: Field[] = [];
  #announcing = false;
  readonly #holders = new Set<object>();
  readonly #notices = new Map<string, () => Notice>();

  abstract reset(): void;

  /** A submit is under way. */
  get busy(): boolean {
    return this.submits.busy;
  }

  set busy(busy: boolean) {
    this.submits.busy = busy;
  }

  /** @internal */
  get fields(): unknown {
    return this.retail ?? this.#view.fields;
  }

  /** @internal */
  get shownButtons(): readonly Button[] {
    const hasOwn =
      !this.hasAttribute('buttons') &&
      this.retail?.querySelector(':is(button:not([type]),[type=submit]):not(.sf-field *)');
    return hasOwn ? [] : this.#view.shownButtons;
  }

  /** @internal */
  get submitHeld(): boolean {
    return this.#holders.size > 0;
  }

  /** @internal Hides the submit buttons, as a wizard does until its last step. */
  holdSubmit(holder: object, holds: boolean): void {
    if (holds === this.#holders.has(holder)) return;
    if (holds) this.#holders.add(holder);
    else this.#holders.delete(holder);
    this.requestUpdate();
  }

  /** @internal */
  get invalidFields(): Field[] {
    return this.#summary;
  }

  /** @internal */
  get notices(): Notice[] {
    return [...this.#notices.values()].map((notice) => notice());
  }

  /** @internal Shows or removes a notice. It is a function, so that it follows the language. */
  setNotice(key: string, notice?: () => Notice): void {
    if (notice ? this.#notices.set(key, notice) : this.#notices.delete(key)) this.requestUpdate();
  }

  /** @internal Shows the summary, and leaves the focus where it is. */
  listInvalidFields(length = SUMMARY_LENGTH): void {
    this.#summary = invalidFields(this.form);
    this.summaryLength = length;
    this.requestUpdate();
  }

  /** @internal */
  showSummary(): void {
    this.listInvalidFields();
    const [first] = this.#summary;
    if (first) this.#reveal(first);
    void dueUpdated().then(() => {
      const summary = this.querySelector<HTMLElement>('[data-sf-summary]');
      if (summary) summary.focus();
      else if (first) void this.focusField(first);
    });
  }

  /** @internal */
  lengthenSummary(): void {
    const next = this.summaryLength;
    this.summaryLength = Infinity;
    this.requestUpdate();
    void dueUpdated().then(() => this.querySelectorAll<HTMLElement>('[data-sf-summary] a')[next]?.focus());
  }

  #reveal(field: Field): void {
    for (let member = field; member.parent; member = member.parent) elementOf.get(member.parent)?.reveal(member);
  }

  /** Opens whatever hides a field, and moves the focus to it. */
  async focusField(field: Field): Promise<void> {
    this.#reveal(field);
    await drawDownTo(field);
    // The groups that have only just been drawn have not been opened yet.
    this.#reveal(field);
    await dueUpdated();
    const element = focusTarget(field);
    element?.focus();
    // The label and the message belong in sight too.
    if (field.widget.holds === 'value') element?.scrollIntoView?.({ block: 'nearest' });
  }

  /** Whether the form is valid, as far as that is known with no wait for an async check. It shows no message. */
  checkValidity(): boolean {
    return checkValidity(this);
  }

  /** `checkValidity` that also shows what is wrong. */
  reportValidity(): boolean {
    return reportValidity(this);
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    // The browser's own would know nothing of the schema, and call every form valid.
    const methods = { checkValidity: () => this.checkValidity(), reportValidity: () => this.reportValidity() };
    const element = formElementOf(this);
    if (element && !Object.hasOwn(element, 'checkValidity')) Object.assign(element, methods);
  }

  /** Forgets what was shown of the form before. */
  protected startOver(): void {
    this.#summary = [];
    this.#view.refresh();
    this.#notices.clear();
    this.requestUpdate();
  }

  protected readonly onFormEvent = (kind: FormEventKind, field: Field): void => {
    if (kind === 'redraw') this.#view.refresh();
    if (kind === 'redraw' || (this.#summary.length && (kind === 'messages' || field.widget.holds === 'rows')))
      this.requestUpdate();
    if (kind === 'messages' && field.messages.length && !this.#announcing) {
      // One announcement for a batch, and none where the summary takes the focus.
      this.#announcing = true;
      const summary = this.#summary;
      queueMicrotask(() => {
        this.#announcing = false;
        if (summary === this.#summary && field.messages.length) announce(this, summaryLine(field));
      });
    }
    if (kind !== 'change') return;
    const { form } = field;
    let cstruct: unknown;
    fire(this, 'form-change', {
      path: field.path.join('.'),
      get cstruct() {
        return (cstruct ??= form.cstruct);
      },
    });
  };

  /** @internal */
  handleEvent(event: Event): void {
    const { type } = event;
    if (type === 'formdata') {
      readSilentInput(this.form);
      writeFormData((event as FormDataEvent).formData, event.currentTarget as HTMLFormElement, this.form);
    } else if (type === 'reset') {
      insteadOfDefault(event, () => this.reset());
    } else if (type === 'click') {
      ignoreSecondClick(event as MouseEvent);
    } else if (type === 'submit') {
      // The Enter that confirms an input method's text is not meant for the form.
      this.submits.onSubmit(event as SubmitEvent, this.#composing);
    } else if (type === 'keydown') {
      // Safari ends the composition first, and marks the key that did it with 229.
      const { key, keyCode, isComposing } = event as KeyboardEvent;
      if (key === 'Enter' && keyCode === 229 && !isComposing) event.preventDefault();
      submitByEnter(this.form, event as KeyboardEvent);
    } else {
      this.#composing = type === 'compositionstart';
    }
  }

  protected renderForm(): unknown {
    // In place, so that the array tells one failed submit from the next.
    const left = this.#summary.filter((field) => field.messages.length && field.visible);
    this.#summary.length = 0;
    for (const field of left) this.#summary.push(field);
    const form = this.#view.render({ listener: this, hasDirection: !!nearest(this, 'dir') });
    return html`${form}${liveRegionOf(this)}`;
  }
}
