import type { MessageLike } from '../../i18n/message.js';
import type { Demanded } from '../../interop/json-schema/keeper.js';
import type { SchemaNode } from '../../schema/node/node.js';
import { isComputed } from '../../schema/rules/language.js';
import { nil } from '../../schema/values/sentinels.js';
import type { ResolvedStandIn } from '../exact/stand-in.js';
import { isSet } from '../widget/attributes.js';
import { isLeftOut } from './collect.js';
import type { Source } from './dependencies.js';
import type { Field } from './field.js';
import type { Form } from './form.js';
import type { AsyncCheck } from '../validation/async-check.js';
import { none } from '../validation/messages.js';
import { isRequiredNow, meetsCondition } from './surroundings.js';
import { mustBeTicked } from '../validation/unticked.js';
import { markdownOf } from '../../schema/text/node-texts.js';
import type { Widget } from '../widget/widget.js';

/** What a person wrote, where it is not the canonical pstruct: `1.234,5` for `1234.5`. */
export interface TypedText {
  shown: unknown;
  locale: string;
}

/** What shows a field, such as a Lit element. */
export interface Observer {
  requestUpdate(): void;
  /** @internal Whether it shows the field in a password box, which only a template may know. */
  drawsPassword?(): boolean;
}

/** The last rows of a list, which a server has received and which have no fields yet. */
export interface UnmadeRows {
  readonly length: number;
  /** What `collect` would give for each. */
  cstructs(): unknown[];
  /** Gives the list their fields. */
  make(): void;
}

// Random, so that two copies of the package on one page make different ids.
const idPrefix = /* @__PURE__ */ (() => `sf${Math.random().toString(36).slice(2, 6)}-`)();
let ids = 0;

// Each holds for a field if it does for a group around it.
const isViewOnly = ({ widget, parent }: FieldState): boolean =>
  !!widget.options.readonly || (!!parent && isViewOnly(parent));
const isLocked = ({ widget, frozen, parent }: FieldState): boolean =>
  frozen || isSet(widget.options.attributes?.readonly) || (!!parent && isLocked(parent));
const isDisabled = ({ widget, parent }: FieldState): boolean =>
  isSet(widget.options.attributes?.disabled) || (!!parent && isDisabled(parent));

/** What a `Field` holds, and what follows from that. `Field` adds what can be done to it, all through `change`. */
export abstract class FieldState {
  abstract readonly form: Form;
  abstract readonly widget: Widget;
  /** Its place among its parent's children or rows. */
  pos = 0;
  /** The cstruct that was loaded or last saved. */
  initial: unknown = nil;
  /** What the controls hold, in canonical form. */
  pstruct: unknown;
  /** The text as a person wrote it, with its language, where that differs from the canonical form. */
  typed: TypedText | undefined;
  /** Why the page could not read what was typed. */
  problem: MessageLike | undefined;
  /** An optional sequence that has had no rows, or a closed group. Under `exact`, any field that has no value. */
  absent = false;
  /** The messages that are on show. `form.format` translates them. */
  messages: readonly MessageLike[] = none;
  /** How many fields show a message, of this one and all under it. */
  errorCount = 0;

  /** @internal */
  standIn: ResolvedStandIn | undefined;
  /** @internal Its text was entered as a secret. */
  holdsSecret = false;
  /** @internal It shows what was worked out for it. After a load, that is `undefined` until it is decided. */
  derived: boolean | undefined;
  /** @internal Its `readonlyWhen` holds. */
  frozen = false;
  /** @internal What the last check found, shown once the field is `revealed`. */
  found: readonly MessageLike[] = none;
  /** @internal What a server said. */
  reported: readonly MessageLike[] = none;
  /** @internal Whether what checks find is shown. */
  revealed = false;
  /** @internal Edited since it was last left. */
  touched = false;
  /** @internal Edited while it showed a message, and not left since. */
  correcting = false;
  /** @internal */
  asyncCheck: AsyncCheck | undefined;
  /** @internal Async checks in it have answered since it was last checked. */
  hasNewAnswers = false;
  /** @internal The pstruct, rows or absence that was loaded or last saved; `null` if none stands for that. */
  start: unknown;
  /** @internal How often it was loaded. */
  loads = 0;
  /** @internal The rows that have fields. */
  madeRows: readonly Field[] = none;
  /** @internal Those after them, until `rows` is read. */
  unmadeRows: UnmadeRows | undefined;
  /** @internal */
  madeChildren: readonly Field[] | undefined;
  /** @internal The fields that have read this one's value since it last changed. */
  dependents: Set<Field> | undefined;
  /** @internal Holds the fields that have asked whether this one is shown. */
  conditionSource: Source | undefined;
  /** @internal What this one has read of other fields. */
  sources: Set<Source> | undefined;
  /** @internal Its condition is being worked out. */
  evaluating = false;
  /** @internal */
  shownCache: boolean | undefined;
  /** @internal Whether it was a blank optional group when the required marks in it were drawn. */
  blankCache: boolean | undefined;
  /** @internal */
  errorTextCache: string | undefined;
  #observers: readonly Observer[] = none;
  #id: string | undefined;

  constructor(
    /** The schema node that it stands for. */
    readonly node: SchemaNode,
    /** The field around it. The form has none. */
    readonly parent: Field | undefined,
  ) {}

  /** The name of its node. */
  get name(): string {
    return this.node.name;
  }

  /** A sequence's rows. A row keeps its identity when it moves. */
  get rows(): readonly Field[] {
    this.unmadeRows?.make();
    return this.madeRows;
  }

  set rows(rows: readonly Field[]) {
    this.madeRows = rows;
    this.unmadeRows = undefined;
  }

  /** @internal How many rows it has, made or not. */
  get rowCount(): number {
    return this.madeRows.length + (this.unmadeRows?.length ?? 0);
  }

  /** @internal The length of its path. */
  get depth(): number {
    return this.parent ? this.parent.depth + 1 : 0;
  }

  /** Unique in the page, and the same for the field's whole life. */
  get id(): string {
    return (this.#id ??= idPrefix + ++ids);
  }

  /** Names, and positions in sequences and tuples. */
  get path(): (string | number)[] {
    const { parent } = this;
    if (!parent) return [];
    const { path, node } = parent;
    const isPattern = node.typ.repeats && parent.madeChildren?.[0] === (this as FieldState);
    path.push(isPattern ? '*' : node.typ.positional ? this.pos : this.name);
    return path;
  }

  /** The name that it posts under. */
  get controlName(): string {
    const { parent } = this;
    return this.name || (!parent ? 'value' : parent.node.typ.repeats ? 'item' : `${this.pos}`);
  }

  /** The translated title. A row's is numbered, and is its sequence's if it has none. */
  get title(): string {
    const { parent } = this;
    const title = this.form.translate(markdownOf(this.node, 'title') ?? this.node.title, this.node);
    const isNumbered = parent && (parent.node.typ.repeats || (!title && !this.untitled));
    return isNumbered ? `${title || parent.title} ${this.pos + 1}`.trim() : title;
  }

  /** @internal Whether it is a group that was given `title: ''`, and so has no heading. */
  get untitled(): boolean {
    return this.node.rawTitle === '' && this.widget.holds !== 'value';
  }

  /** The translated description. */
  get description(): string {
    return this.form.translate(markdownOf(this.node, 'description') ?? this.node.description);
  }

  /** @internal The messages, translated and joined. */
  get errorText(): string {
    const { messages, form } = this;
    return messages.length ? (this.errorTextCache ??= messages.map((msg) => form.format(msg)).join('; ')) : '';
  }

  /** Whether leaving it blank is an error. In an optional group it is not, until something in the group is filled in. */
  get required(): boolean {
    const isNeeded = this.needed || mustBeTicked(this as FieldState as Field);
    return isNeeded && !this.#upward((field) => (field.blankCache ??= isLeftOut(field as Field)));
  }

  /** @internal Whether it is required once the groups around it are there. */
  get needed(): boolean {
    const { node, widget } = this;
    if (!node.required) {
      const isBox = widget.holds === 'value' && !widget.canBeMissing && !this.absent;
      const field = this as FieldState as Field;
      return !isBox && (!!(node as Demanded).isDemanded?.(field.values) || isRequiredNow(field));
    }
    const { allowEmpty } = node.typ.options as { allowEmpty?: boolean };
    // Where several may be chosen, none is an empty collection.
    const isList = (widget as { isMultiple?(field: FieldState): boolean }).isMultiple?.(this);
    return this.absent || (widget.canBeMissing && !allowEmpty && !isList);
  }

  /** Whether its `when` holds. */
  get shown(): boolean {
    if (!this.node.when || !this.parent) return true;
    return this.shownCache ?? meetsCondition(this as FieldState as Field);
  }

  /** Whether it is part of the form's value: neither a pattern nor in a row that was removed. */
  get attached(): boolean {
    const { parent } = this;
    if (!parent) return true;
    const { holds } = parent.widget;
    return (
      (holds === 'members' || (holds === 'rows' && parent.madeRows[this.pos] === (this as FieldState))) &&
      parent.attached
    );
  }

  /** Whether it and all around it are shown. */
  get visible(): boolean {
    return this.attached && this.#upward((field) => !field.shown || !!field.parent?.absent) === false;
  }

  /** Shown as text, with no control. */
  get viewOnly(): boolean {
    return !!this.form.options.readonly || this.computed || isViewOnly(this);
  }

  /** Whether its node has `compute`, so that it shows a result and takes no input. */
  get computed(): boolean {
    return this.node.compute !== undefined && isComputed(this.node);
  }

  /** Has the `readonly` attribute, or a `readonlyWhen` that holds: it shows its control and posts, and cannot be changed. */
  get locked(): boolean {
    return isLocked(this);
  }

  /** Whether it, a group around it or the form is disabled. It is then left out of the post. */
  get disabled(): boolean {
    return !!this.form.options.disabled || isDisabled(this);
  }

  /** An async check has not answered yet. */
  get pending(): boolean {
    return !!this.asyncCheck && !this.asyncCheck.errors;
  }

  /** @internal */
  get drawnAsPassword(): boolean {
    return this.#observers.length > 0 && this.#observers.some((observer) => observer.drawsPassword?.());
  }

  /** Asks the outermost first, so that a condition is not evaluated inside a hidden group. */
  #upward(test: (field: FieldState) => boolean): boolean {
    return (!!this.parent && this.parent.#upward(test)) || test(this);
  }

  /** Asks an observer to update whenever this field changes, until `unobserve`. */
  observe(observer: Observer): void {
    const known = this.#observers;
    if (!known.includes(observer)) this.#observers = known.length ? [...known, observer] : [observer];
  }

  /** Ends what `observe` began. */
  unobserve(observer: Observer): void {
    this.#observers = this.#observers.filter((other) => other !== observer);
  }

  /** Has the field drawn again. */
  notify(): void {
    if (this.#observers.length) for (const observer of this.#observers) observer.requestUpdate();
  }

  /** @internal Visits this field and all that have been made under it, patterns before rows. */
  walk(visit: (field: Field) => void): void {
    visit(this as FieldState as Field);
    if (!this.madeChildren) return;
    for (const child of this.madeChildren) child.walk(visit);
    for (const row of this.madeRows) row.walk(visit);
  }

  /** @internal Makes the fields of all rows under it that have none yet. */
  makeAllRows(): void {
    this.walk((field) => field.unmadeRows?.make());
  }
}
