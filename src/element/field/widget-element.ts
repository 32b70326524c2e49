import type { PropertyValues } from 'lit';
import type { View } from '../../../templates/view.js';
import type { Attributes } from '../../form/widget/attributes.js';
import type { Field } from '../../form/tree/field.js';
import type { Form } from '../../form/tree/form.js';
import { ancestry } from '../../form/tree/paths.js';
import type { Templates, Widget } from '../../form/widget/widget.js';
import type { MessageLike } from '../../i18n/message.js';
import { isRecord } from '../../schema/values/data.js';
import { WidgetView } from '../../view/widget-view.js';
import { dueWarnings } from '../../view/warnings.js';
import { announce } from '../page/announce.js';
import { afterClick } from '../page/after-click.js';
import { actOnce } from '../page/double-click.js';
import { elementOf, focusWithin } from '../page/focus.js';
import { dueUpdated, updating } from '../page/updates.js';
import { postpone, withdraw } from '../slices/backlog.js';
import { isCrowdedOut } from '../slices/burst.js';
import { ListParts } from '../slices/later.js';
import { delegate, VIEW } from './delegate.js';
import { nativeControls, ShownInput } from './silent-input.js';
import { ViewElement } from './view-element.js';

export type ControlElement = HTMLInputElement;

const listening = /* @__PURE__ */ new WeakSet<Node>();

/**
 * Listeners on every field would slow a mount, so a field gets its own as an event first comes down to it.
 * They are for the capture phase, so that a script's event is seen even if it does not bubble.
 */
function passOn(event: Event): void {
  for (const target of event.composedPath()) {
    if (target instanceof WidgetElement && target.hasUpdated && target.widget.holds === 'value')
      target.addEventListener(event.type, target, true);
  }
}

/**
 * The element of one field. It draws the widget's template in its frame, and hands what is typed into a `control()` to
 * the field. It keeps no state that the field needs. Templates are given the element, which asks its view for all that
 * a subclass does not override.
 */
export class WidgetElement<W extends Widget = Widget> extends ViewElement implements View<W> {
  static override properties = { field: { attribute: false } };
  /** The built-in templates that come with the class. */
  declare static templates?: Templates;
  /** CSS that the class adds to the theme. */
  declare static theme?: string;

  static {
    delegate(this, WidgetView);
  }

  /** @internal */
  declare readonly [VIEW]: WidgetView<W>;
  /** The field that it draws. */
  declare field: Field;
  #classes = '';
  #shownInput: ShownInput | undefined;
  #parts: ListParts | undefined;
  /** Tells Lit that an update which was left for later is done. */
  #endWait: (() => void) | undefined;

  /** The form that the field belongs to. */
  get form(): Form {
    return this.field.form;
  }

  /** The field's widget. */
  get widget(): W {
    return this.field.widget as W;
  }

  get text(): string {
    return this[VIEW].text;
  }

  get error(): string {
    return this[VIEW].error;
  }

  /** The field's warnings that are on show, translated. */
  get shownWarnings(): readonly string[] {
    return this[VIEW].shownWarnings;
  }

  get describedBy(): string | undefined {
    return this[VIEW].describedBy;
  }

  /** Whether a person may change the value. */
  get editable(): boolean {
    return this[VIEW].editable;
  }

  /** The attributes that a subclass adds. The widget's `attributes` replace them. */
  protected ownAttributes(part?: string): Attributes | undefined {
    return this[VIEW].ownAttributes(part);
  }

  attributesFor(part?: string): Attributes {
    return this[VIEW].attributesFor(part);
  }

  /** The widget's own template, without its frame. */
  protected content(): unknown {
    return this[VIEW].content();
  }

  protected override render(): unknown {
    return this[VIEW].render();
  }

  /** @internal */
  drawPart(fields: readonly Field[], draw: () => unknown): unknown {
    return (this.#parts ??= new ListParts()).part(fields, draw);
  }

  /** Its own controls, without those of the fields in it. */
  protected get controls(): ControlElement[] {
    return this.widget.holds === 'value' ? [...this.querySelectorAll<ControlElement>('[data-sf-control]')] : [];
  }

  enter(pstruct: unknown, shown?: unknown, problem?: MessageLike): void {
    // Drawing again puts back what a control without a `readonly` of its own has changed.
    if (!this.editable || this.field.disabled) return this.requestUpdate();
    this.field.enter(pstruct, {
      typed: shown === undefined ? undefined : { shown, locale: this.form.locale },
      problem,
    });
  }

  /** Makes the value absent, under `exact`. The button that asks for it goes away, so the field takes the focus. */
  removeValue(): void {
    actOnce();
    this.field.setAbsent(true);
    void dueUpdated().then(() => this.isConnected && this.focus());
  }

  /** Reads a control that has changed. */
  protected read(control: ControlElement): void {
    const part = control.dataset.sfControl;
    const { pstruct } = this.field;
    const value = `${control.value ?? ''}`;
    if (part) this.enter({ ...(isRecord(pstruct) && pstruct), [part]: value });
    else if (value !== pstruct) this.enter(value);
  }

  /** Reads what a browser reports by no event, such as a half-filled date. It is called on leaving and on submit. */
  sync(): void {}

  /** @internal Notes what the controls show, to tell later whether something has written into them. */
  noteShownInput(controls?: readonly Element[]): void {
    const { field } = this;
    const holdsValue = field?.widget.holds === 'value';
    this.#shownInput = holdsValue ? new ShownInput(field, controls ?? nativeControls(this)) : undefined;
  }

  /** @internal Reads the controls that were written into with no event. */
  readSilentInput(except?: Element): void {
    const shown = this.#shownInput;
    if (shown && shown.field === this.field && this.field.widget.tag === this.localName) shown.report(this, except);
  }

  /** Opens whatever hides a member, such as its tab. */
  reveal(_member: Field): void {}

  /** @internal Tells the field of a password box that only a template knows about. */
  drawsPassword(): boolean {
    return this.widget.holds === 'value' && !!this.querySelector('input[type=password]');
  }

  override focus(): void {
    if (focusWithin(this)) return;
    this.tabIndex = -1;
    super.focus();
  }

  /** Hears the events of the field's controls, and hands their input to the field. */
  handleEvent(event: Event): void {
    const target = event.target as ControlElement;
    if (event.type !== 'focusout') {
      if (!target.hasAttribute('data-sf-control')) return;
      this.readSilentInput(target);
      this.read(target);
      this.noteShownInput();
    } else if (!this.contains((event as FocusEvent).relatedTarget as Node | null)) {
      const { field } = this;
      // A browser blurs a control as it is removed, which is in the middle of drawing.
      afterClick(() => queueMicrotask(() => this.#leave(field)));
    }
  }

  #leave(field: Field): void {
    if (!field.visible) return;
    this.readSilentInput();
    this.sync();
    const wasEdited = field.touched;
    field.leave();
    const warnings = wasEdited ? ancestry(field).flatMap((one) => dueWarnings(one)) : [];
    if (warnings.length) announce(this, warnings.join(' '));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const around = this.closest('schema-form') ?? this.getRootNode();
    if (!listening.has(around))
      for (const type of ['input', 'change', 'focusout']) around.addEventListener(type, passOn, true);
    listening.add(around);
    // The field may have changed while the element was out of the page.
    if (this.hasUpdated) this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.field?.unobserve(this);
  }

  /**
   * Whether its drawing can be left for later. Nothing can be done with an element that shows nothing yet. But one that
   * shows an old value or old rows would take input that is meant for those.
   */
  get #canWait(): boolean {
    return !this.hasUpdated || (!!this.#shownInput?.isCurrent && !this.matches(':focus-within'));
  }

  protected override scheduleUpdate(): void | Promise<unknown> {
    if (!this.isUpdatePending) return;
    if (!isCrowdedOut() || !this.#canWait) return this.performUpdate();
    updating.delete(this);
    postpone(this, { fields: [this.field], draw: () => this.performUpdate() }, !this.hasUpdated);
    return new Promise<void>((resolve) => (this.#endWait = resolve));
  }

  protected override performUpdate(): void {
    if (!this.isUpdatePending) return;
    if (this.#endWait) withdraw(this);
    this.#endWait?.();
    this.#endWait = undefined;
    this.#parts?.begin();
    // Drawing would wipe it out.
    this.readSilentInput();
    super.performUpdate();
    this.noteShownInput();
  }

  /** A field whose widget has changed is about to get another element. */
  protected override shouldUpdate(changed: PropertyValues): boolean {
    (changed.get('field') as Field | undefined)?.unobserve(this);
    const { field } = this;
    if (!field || (this.hasUpdated && field.widget.tag !== this.localName)) return false;
    if (this.isConnected) field.observe(this);
    if (!this.hasUpdated || changed.has('field')) elementOf.set(field, this);
    return true;
  }

  protected override willUpdate(_changed?: PropertyValues): void {
    this[VIEW].prepare();
  }

  protected override update(changed: PropertyValues): void {
    const { class: classes, hidden } = this[VIEW].tagAttributes;
    // Only when they change, so that classes which a page has added stay.
    if (classes !== this.#classes) this.className = classes;
    this.#classes = classes;
    if (this.field.node.when) this.hidden = hidden;
    super.update(changed);
  }
}
