import { html, nothing } from 'lit';
import type { View } from '../../templates/view.js';
import { isExact, isOptionalMember } from '../form/exact/presence.js';
import type { Field } from '../form/tree/field.js';
import { none } from '../form/validation/messages.js';
import type { Attributes } from '../form/widget/attributes.js';
import type { TemplateFunction, Widget } from '../form/widget/widget.js';
import type { MessageLike } from '../i18n/message.js';
import { CHOICE } from '../interop/json-schema/types/names.js';
import { dueWarnings } from './warnings.js';
import { hintOf, placeholderOf } from './hints.js';
import type { DrawableView } from './registry.js';
import { TemplateView, type ViewHost } from './template-view.js';

/** The element of a field. */
export interface FieldHost extends ViewHost {
  readonly field: Field;
  readonly widget: Widget;
}

/** What a widget's templates read beyond `View`, less the actions that only an element has, for its event handlers. */
export type Shown<V, Actions extends keyof V = never> = Omit<V, keyof View | Actions>;

/** What a person has entered: its pstruct, how they wrote it if that differs, and why it could not be read. */
export interface Entry {
  pstruct: unknown;
  shown?: unknown;
  problem?: MessageLike;
}

/** Whether a field shows a result that changes as a person works. Where nothing around it can be edited, it is text. */
const showsResult = (field: Field): boolean => field.computed && !field.parent?.viewOnly;

/** Members of a `<form>` that a control may hide, since no script reads them. */
const MAY_BE_HIDDEN = ['name', 'title', 'id'];

/** A control's name becomes a property of its `<form>`, and must not hide one that scripts need. */
const domName = (view: TemplateView, name: string): string =>
  view.isReservedName(name) && !MAY_BE_HIDDEN.includes(name) ? `sf-${name}` : name;

/** What the templates of one field are given: its text, its messages and the attributes of its controls. */
export class WidgetView<W extends Widget = Widget> extends TemplateView implements DrawableView {
  declare protected readonly source: Field | FieldHost;

  /** The field's warnings that are on show, translated. */
  declare shownWarnings: readonly string[];

  constructor(source: Field | ViewHost) {
    super(source);
    this.shownWarnings = none;
  }

  get field(): Field {
    return this.hasElement ? (this.source as FieldHost).field : (this.source as Field);
  }

  get widget(): W {
    return this.source.widget as W;
  }

  get tagAttributes(): DrawableView['tagAttributes'] {
    const { itemCssClass } = this.widget.options;
    return { class: itemCssClass ? `sf-field ${itemCssClass}` : 'sf-field', hidden: !this.field.shown };
  }

  /** Starts to load the code or data that it needs before it is drawn, if any is lacking. */
  load(): Promise<unknown> | undefined {
    return undefined;
  }

  /** Works out, once before each drawing, what several templates read. */
  prepare(): void {}

  /** Under `exact` a long description is folded, by a template that comes with the widget for large groups. */
  override use(name: string | TemplateFunction, ...parts: unknown[]): unknown {
    const drawn = super.use(name, ...parts);
    const fold = name === 'description' && isExact(this.field) && this.self.findTemplate('foldedDescription');
    return fold ? super.use(fold, drawn) : drawn;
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
    const said = messages.length ? `${id}-error` : this.shownWarnings.length && `${id}-warning`;
    const all = said ? `${said} ${described}`.trim() : described;
    return (hintOf(this.field) ? `${all} ${id}-hint`.trim() : all) || undefined;
  }

  /** Whether a person may change the value. */
  get editable(): boolean {
    const { locked, viewOnly } = this.field;
    return !locked && !viewOnly;
  }

  /** The attributes that a subclass adds. The widget's `attributes` replace them. */
  ownAttributes(_part?: string): Attributes | undefined {
    return undefined;
  }

  attributesFor(part?: string): Attributes {
    const { field, widget } = this;
    const { attributes, cssClass } = widget.options;
    const all: Record<string, Attributes[string]> = {
      'data-sf-control': part ?? '',
      name: domName(this.self, widget.frame === 'group' && part ? part : field.controlName),
      'aria-required': field.required ? 'true' : undefined,
      'aria-invalid': field.messages.length ? 'true' : undefined,
      'aria-describedby': this.self.describedBy,
      id: widget.frame === 'group' ? `${field.id}-${part ?? 'control'}` : field.id,
    };
    if (field.locked) all.readonly = true;
    if (field.disabled) all.disabled = true;
    if (field.pending) all['aria-busy'] = 'true';
    if (!field.node.title && !field.parent) all['aria-label'] = this.self.t('Value');
    const placeholder = placeholderOf(field);
    if (placeholder) all.placeholder = placeholder;
    const own = this.self.ownAttributes(part);
    for (const name in own) all[name] = own[name];
    if (!attributes && !cssClass) return all;
    // The label points at the id, and a message must be announced whatever else describes the control.
    const joined = (name: string, first?: unknown): string | undefined =>
      [first, attributes?.[name]].filter(Boolean).join(' ') || undefined;
    return {
      ...all,
      ...attributes,
      id: all.id,
      class: joined('class', cssClass),
      'aria-describedby': joined('aria-describedby', all['aria-describedby']),
    };
  }

  /** The widget's own template, without its frame. */
  content(): unknown {
    const { template: given, readonlyTemplate } = this.widget.options;
    const { template, holds } = this.widget;
    if (!this.field.viewOnly) return this.self.use(given ?? template);
    const named = [given, template]
      .map((name) => typeof name === 'string' && this.self.findTemplate(`readonly/${name}`))
      .find(Boolean);
    const fallback = showsResult(this.field) ? 'computed' : holds === 'value' ? 'readonly' : (given ?? template);
    return this.self.use(readonlyTemplate ?? (named || fallback));
  }

  render(): unknown {
    const { field, widget } = this;
    if (!field.shown) return nothing;
    this.shownWarnings = dueWarnings(field, this.shownWarnings.length > 0);
    const isText = widget.holds === 'value' && widget.frame !== 'bare' && field.viewOnly;
    const textFrame = showsResult(field) ? 'item' : 'readonly/item';
    const framed = this.self.use(isText ? textFrame : widget.frame, this.self.content());
    if (!isExact(field) || widget.frame === 'bare') return framed;
    // A branch of a union is removed with its union.
    const isRemovable =
      !field.absent && isOptionalMember(field) && !field.parent!.node.has(CHOICE) && this.self.editable;
    return html`${framed}${this.self.use('presence', hintOf(field), isRemovable)}`;
  }
}
