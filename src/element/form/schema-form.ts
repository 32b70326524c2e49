import { html, nothing, type PropertyValues } from 'lit';
import type { ContentLike } from '../../content/protocol.js';
import type { WidgetsByPath } from '../../form/tree/field.js';
import type { Form } from '../../form/tree/form.js';
import { isSame } from '../../schema/values/same.js';
import type { Errors } from '../../form/validation/messages.js';
import type { Templates } from '../../form/widget/widget.js';
import { message } from '../../i18n/message.js';
import { translatorFor } from '../../i18n/catalogues.js';
import type { Invalid } from '../../schema/read/invalid.js';
import { SchemaFormView } from '../../view/form-view.js';
import { watchClicks } from '../page/after-click.js';
import { autofocus, focusWithin } from '../page/focus.js';
import type { FormViewElement } from './form-view-element.js';
import { nearest, watchLanguage } from '../page/language.js';
import { MarkupReader } from './markup-reader.js';
import { PageMarkup } from './page-markup.js';
import { SettingsElement } from './settings-element.js';
import { Settings } from './settings.js';
import { SourceLoader } from './sources.js';
import { formElementOf } from '../submit/host.js';
import { resetOwnControls } from '../submit/page/own-controls.js';
import { validate } from '../submit/validity.js';
import { ReturnController } from '../drafts/return-controller.js';
import { showing } from '../page/templates.js';
import { adoptTheme } from '../page/theme.js';
import { allUpdated, waitFor } from '../page/updates.js';
import type { TypedSchemaForm } from './typed.js';
import { UpgradeController } from './upgrade-controller.js';
import { ValueController } from './value-controller.js';

/**
 * Shows a schema, a content type or a `Form` as a real `<form>`.
 *
 * @fires form-submit - A valid form was submitted. Cancel it to keep the form from posting.
 * @fires form-invalid - A submit found errors, in the page or on the server.
 * @fires form-change - A person changed a field.
 * @fires form-step - Another step of a wizard has opened.
 * @fires form-success - An `ajax` post or `waitUntil` succeeded. Cancel it to stay on the page despite a redirect.
 * @fires form-failure - An `ajax` post or `waitUntil` failed, and a retry is offered.
 * @fires error - The schema could not be loaded or read.
 */
export class SchemaFormElement extends SettingsElement {
  /** Replaces templates by name, for this form. */
  static templates: Templates = SchemaFormView.templates;

  #form: Form | undefined;
  #failure: Error | undefined;
  #unsubscribe: (() => void) | undefined;
  #drawn: Form | undefined;
  #drafts: Promise<unknown> | undefined;
  #settings = new Settings();
  /** Calls that wait for there to be a form. */
  #queued: ((form: Form) => void)[] = [];
  readonly #source = new SourceLoader(
    this,
    (form) => this.#show(form),
    (error) => this.#fail(error),
  );
  readonly #value = new ValueController(this);
  readonly #markup = new PageMarkup(this);
  readonly #reader = new MarkupReader(this, this.#source, this.#value);
  readonly #return = new ReturnController(this, this.#markup.root);
  readonly #upgrade = new UpgradeController(this, {
    root: this.#markup.root,
    source: this.#source,
    value: this.#value,
  });

  constructor() {
    super();
    this.addController(this.#value);
    this.addController(watchLanguage(this));
  }

  /** Made from the schema, or set by you. It is `undefined` until there is a schema. */
  get form(): Form {
    return this.#form!;
  }

  set form(form: Form) {
    if (form === this.#form) return;
    this.#source.drop();
    this.#show(form ?? undefined);
  }

  /** A node, a content type, a schema document, or a Standard Schema that offers JSON Schema. */
  get schema(): unknown {
    return this.#source.get('schema') ?? this.#form?.contentType ?? this.#form?.node;
  }

  set schema(schema: unknown) {
    if (schema !== this.schema) this.#source.use('schema', schema);
  }

  /** Sets `schema`, and returns this element with its `value`, `form-submit` event and paths typed by that schema. */
  withSchema<S extends object>(schema: S): TypedSchemaForm<S> {
    this.schema = schema;
    return this as never;
  }

  /** A JSON Schema to show, in place of `schema`. */
  get jsonSchema(): unknown {
    return this.#source.get('jsonSchema');
  }

  set jsonSchema(jsonSchema: unknown) {
    this.#source.use('jsonSchema', jsonSchema);
  }

  /** The URL of a schema document or a JSON Schema. */
  get src(): string | undefined {
    return this.#source.get('src') as string | undefined;
  }

  set src(src: string | undefined) {
    this.#source.use('src', src || undefined);
  }

  /** Set an appstruct or a content object to edit. It reads back the current appstruct, or `undefined` while invalid. */
  get value(): unknown {
    return this.#value.value;
  }

  set value(value: unknown) {
    this.#value.value = value;
    this.requestUpdate();
  }

  /** What has been entered, valid or not, without hidden fields. Setting it starts the form anew from that. */
  get cstruct(): unknown {
    return this.#form?.cstruct;
  }

  set cstruct(cstruct: unknown) {
    if (!isSame(cstruct, this.cstruct)) this.#value.cstruct = cstruct;
  }

  /** The content object that is being edited, if one is. */
  get content(): ContentLike | undefined {
    return this.#value.content;
  }

  /** Whether anything differs from what was loaded or last saved. */
  get dirty(): boolean {
    return !!this.#form?.dirty;
  }

  /** Chooses the widgets of fields by their dotted paths. What was typed stays. */
  setWidgets(widgets: WidgetsByPath<unknown>, separator?: string | { separator: string }): void {
    this.#withForm((form) => form.setWidgets(widgets, separator));
  }

  /** Is the same as `setWidgets`, in Deform's spelling. */
  set_widgets(widgets: WidgetsByPath<unknown>, separator?: string | { separator: string }): void {
    this.setWidgets(widgets, separator);
  }

  /** Shows a server's messages, each until its field is edited. */
  setErrors(errors: Errors | Invalid): void {
    this.#withForm((form) => {
      form.setErrors(errors);
      this.showSummary();
    });
  }

  /** Checks every field as a submit does, without submitting. Resolves to whether the form is valid. */
  async validate(): Promise<boolean> {
    if (!this.#form || this.#upgrade.isPending) await this.updateComplete;
    return !!this.#form && validate(this);
  }

  /** Goes back to what was loaded or last saved, with no messages. It aborts a submit that is under way. */
  reset(): void {
    const element = formElementOf(this);
    if (element) resetOwnControls(element);
    this.#form?.reset();
    this.startOver();
  }

  /**
   * Opens a step of the form's first wizard: the one with a number, counted from 1, the one that holds the field of a
   * name, or the `'review'`. The steps on the way forward are checked, and the first with errors stops it. It resolves
   * to whether the step is now open. Each `<sf-wizard>` has the same method.
   */
  async goToStep(step: number | string): Promise<boolean> {
    await this.updateComplete;
    const wizard = this.querySelector<Element & { goToStep(step: number | string): Promise<boolean> }>('sf-wizard');
    if (!wizard) throw new TypeError('goToStep() needs a form that has a wizard.');
    return wizard.goToStep(step);
  }

  override focus(): void {
    focusWithin(this);
  }

  #withForm(action: (form: Form) => void): void {
    if (!this.#form && !this.#source.kind) this.#readMarkup();
    if (this.#form) action(this.#form);
    else this.#queued.push(action);
  }

  #show(form: Form | undefined): void {
    this.submits.detach();
    this.#unsubscribe?.();
    this.#form = form;
    this.#failure = undefined;
    this.#settings = new Settings();
    this.#unsubscribe = this.isConnected ? form?.subscribe(this.onFormEvent) : undefined;
    this.startOver();
    if (!form) return;
    this.#value.load();
    for (const action of this.#queued.splice(0)) action(form);
  }

  #fail(error: Error): void {
    this.#show(undefined);
    this.#failure = error;
    // Later, so that a listener which is added right after the schema is set hears it.
    queueMicrotask(() => this.dispatchEvent(new ErrorEvent('error', { error, message: error.message })));
  }

  #readMarkup(): void {
    if (!this.#upgrade.isArriving) this.#reader.takeSchema();
    this.retail = this.#markup.takeLayout(this.retail);
  }

  protected override createRenderRoot(): HTMLElement {
    this.#return.begin(this.#markup.removeCopiedRoot());
    this.#upgrade.begin();
    return this.#markup.root;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    showing.add(this);
    watchClicks(window);
    this.#unsubscribe ??= this.#form?.subscribe(this.onFormEvent);
    // What was set before the tag was defined. Lit would do this for its `properties`, but it also reads each of them,
    // and reading `value` validates the whole form.
    for (const name of ['form', 'schema', 'jsonSchema', 'value', 'cstruct'] as const) {
      if (!Object.hasOwn(this, name)) continue;
      const early = this[name];
      delete (this as Partial<this>)[name];
      this[name] = early as never;
    }
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    showing.delete(this);
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
  }

  protected override update(changed: PropertyValues): void {
    if (this.theme !== 'none' && this.isConnected) adoptTheme(this);
    if (this.draft)
      this.#drafts ??= waitFor(
        import('../drafts/draft-controller.js').then((lazy) => new lazy.DraftController(this), reportError),
      );
    this.#readMarkup();
    this.#source.refresh();
    const form = this.#form;
    try {
      if (form) this.#settings.handOver(this, form);
      if (form) this.#reader.takeState();
      if (form) this.#failure = undefined;
    } catch (error) {
      if (!this.#failure) this.dispatchEvent(new ErrorEvent('error', { error, message: (error as Error).message }));
      this.#failure = error as Error;
    }
    const isNew = !!form && this.#drawn !== form;
    this.#drawn = form;
    super.update(changed);
    if (!isNew || this.#upgrade.isPending) return;
    for (const field of this.querySelectorAll('schema-field')) (field as Partial<FormViewElement>).requestUpdate?.();
    void autofocus(this, form);
  }

  protected override render(): unknown {
    if (this.#upgrade.holdsDrawing) return nothing;
    if (!this.#failure) return this.#form ? this.renderForm() : nothing;
    const text = message('The form could not be loaded: ${reason}', { reason: message(this.#failure.message) });
    return html`<p class="sf-notice" role="alert">${text.format(translatorFor(nearest(this, 'lang') ?? 'en'))}</p>`;
  }

  /** @internal */
  get ownUpdate(): Promise<unknown> {
    return super.getUpdateComplete();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    let loading, upgrading;
    do {
      await (loading = this.#source.loading);
      await (upgrading = this.#upgrade.work);
      await super.getUpdateComplete();
      await allUpdated();
    } while (loading !== this.#source.loading || upgrading !== this.#upgrade.work || this.isUpdatePending);
    return true;
  }
}
