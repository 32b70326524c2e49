import { nothing, type PropertyValues } from 'lit';
import type { View } from '../../../templates/view.js';
import type { Attributes } from '../../form/widget/attributes.js';
import type { Field } from '../../form/tree/field.js';
import type { Form } from '../../form/tree/form.js';
import type { Templates, Widget } from '../../form/widget/widget.js';
import type { MessageLike } from '../../i18n/message.js';
import { isRecord } from '../../schema/values/data.js';
import { afterClick } from '../page/after-click.js';
import { elementOf, focusWithin } from '../page/focus.js';
import { ViewElement } from './view-element.js';

export type ControlElement = HTMLInputElement;

/** A control's name becomes a property of its `<form>`, and must not hide one that scripts need. */
function domName(name: string): string {
  return name in HTMLFormElement.prototype && !['name', 'title', 'id'].includes(name) ? `sf-${name}` : name;
}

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
 * the field. It keeps no state that the field needs.
 */
export class WidgetElement<W extends Widget = Widget> extends ViewElement implements View<W> {
  static override properties = { field: { attribute: false } };
  /** The built-in templates that come with the class. */
  declare static templates?: Templates;
  /** CSS that the class adds to the theme. */
  declare static theme?: string;

  declare field: Field;
  #classes = '';

  get form(): Form {
    return this.field.form;
  }

  get widget(): W {
    return this.field.widget as W;
  }

  get text(): string {
    const { pstruct } = this.field;
    return typeof pstruct === 'string' ? pstruct : '';
  }

  get error(): string {
    return this.field.errorText;
  }

  get describedBy(): string | undefined {
    const { id, node, messages } = this.field;
    const described = node.description && `${id}-description`;
    return messages.length ? `${id}-error ${described}`.trim() : described || undefined;
  }

  /** Whether a person may change the value. */
  get editable(): boolean {
    const { locked, viewOnly } = this.field;
    return !locked && !viewOnly;
  }

  /** Its own controls, without those of the fields in it. */
  protected get controls(): ControlElement[] {
    return this.widget.holds === 'value' ? [...this.querySelectorAll<ControlElement>('[data-sf-control]')] : [];
  }

  /** The attributes that a subclass adds. The widget's `attributes` replace them. */
  protected ownAttributes(_part?: string): Attributes | undefined {
    return undefined;
  }

  attributesFor(part?: string): Attributes {
    const { field, widget } = this;
    const { attributes, cssClass } = widget.options;
    const all: Record<string, Attributes[string]> = {
      'data-sf-control': part ?? '',
      name: domName(widget.frame === 'group' && part ? part : field.controlName),
      'aria-required': field.required ? 'true' : undefined,
      'aria-invalid': field.messages.length ? 'true' : undefined,
      'aria-describedby': this.describedBy,
      id: widget.frame === 'group' ? `${field.id}-${part ?? 'control'}` : field.id,
    };
    if (field.locked) all.readonly = true;
    if (field.disabled) all.disabled = true;
    if (field.pending) all['aria-busy'] = 'true';
    if (!field.node.title && !field.parent) all['aria-label'] = this.t('Value');
    Object.assign(all, this.ownAttributes(part));
    if (!attributes && !cssClass) return all;
    // The label points at the id, and a message must be announced whatever else describes the control.
    const joined = (name: string, own?: unknown): string | undefined =>
      [own, attributes?.[name]].filter(Boolean).join(' ') || undefined;
    return {
      ...all,
      ...attributes,
      id: all.id,
      class: joined('class', cssClass),
      'aria-describedby': joined('aria-describedby', all['aria-describedby']),
    };
  }

  enter(pstruct: unknown, shown?: unknown, problem?: MessageLike): void {
    // Drawing again puts back what a control without a `readonly` of its own has changed.
    if (!this.editable || this.field.disabled) return this.requestUpdate();
    this.field.enter(pstruct, {
      typed: shown === undefined ? undefined : { shown, locale: this.form.locale },
      problem,
    });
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

  handleEvent(event: Event): void {
    const target = event.target as ControlElement;
    if (event.type !== 'focusout') {
      if (target.hasAttribute('data-sf-control')) this.read(target);
    } else if (!this.contains((event as FocusEvent).relatedTarget as Node | null)) {
      const { field } = this;
      // A browser blurs a control as it is removed, which is in the middle of drawing.
      afterClick(() => queueMicrotask(() => field.visible && (this.sync(), field.leave())));
    }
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

  /** A field whose widget has changed is about to get another element. */
  protected override shouldUpdate(changed: PropertyValues): boolean {
    (changed.get('field') as Field | undefined)?.unobserve(this);
    const { field } = this;
    if (!field || (this.hasUpdated && field.widget.tag !== this.localName)) return false;
    if (this.isConnected) field.observe(this);
    if (!this.hasUpdated || changed.has('field')) elementOf.set(field, this);
    return true;
  }

  protected override update(changed: PropertyValues): void {
    const { field, widget } = this;
    const { itemCssClass } = widget.options;
    const classes = itemCssClass ? `sf-field ${itemCssClass}` : 'sf-field';
    if (classes !== this.#classes) this.className = this.#classes = classes;
    if (field.node.when) this.hidden = !field.shown;
    super.update(changed);
  }

  /** The widget's own template, without its frame. */
  protected content(): unknown {
    const { template: given, readonlyTemplate } = this.widget.options;
    const { template, holds } = this.widget;
    if (!this.field.viewOnly) return this.use(given ?? template);
    const named = [given, template]
      .map((name) => typeof name === 'string' && this.findTemplate(`readonly/${name}`))
      .find(Boolean);
    return this.use(readonlyTemplate ?? (named || (holds === 'value' ? 'readonly' : (given ?? template))));
  }

  protected override render(): unknown {
    const { field, widget } = this;
    if (!field.shown) return nothing;
    const isText = widget.holds === 'value' && widget.frame !== 'bare' && field.viewOnly;
    return this.use(isText ? 'readonly/item' : widget.frame, this.content());
  }
}
