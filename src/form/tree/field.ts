import type { MessageLike } from '../../i18n/message.js';
import type { Appstruct, ChildrenOf } from '../../schema/node/infer.js';
import type { Invalid } from '../../schema/read/invalid.js';
import { limits, overLimit } from '../../schema/read/limits.js';
import type { SchemaNode } from '../../schema/node/node.js';
import type { WidgetLike } from '../../schema/node/options.js';
import { drop, nil } from '../../schema/values/sentinels.js';
import type { Values } from '../../schema/validators/validator.js';
import { serializeFor } from '../exact/serialize.js';
import { checkAll, currentValue } from '../validation/checking.js';
import { leave } from '../validation/timing.js';
import { warningsOf } from '../validation/warnings.js';
import { collect } from './collect.js';
import { enter, setAbsent, setRows } from './change/edits.js';
import { FieldState, type TypedText } from './field-state.js';
import type { Form } from './form.js';
import { fillNew, load, partsFor } from './change/fill.js';
import { isDirty } from './dirty.js';
import { errorTree, none } from '../validation/messages.js';
import { fieldAt, type FieldPath, type PathsOf, type ValueAt } from './paths.js';
import { resolveWidget } from '../widget/registry.js';
import { setWidgets } from './change/set-widgets.js';
import { valuesAround } from './surroundings.js';
import type { Widget } from '../widget/widget.js';

/** Dotted name to widget. `*` is a first child, such as a sequence's rows, and `''` is the field itself. */
export type WidgetsByPath<C, Separator extends string = '.'> = {
  readonly [P in PathsOf<C, Separator> | '']?: WidgetLike;
};

type Separated<S> = S | { separator: S };

/** One node of a schema in one form: its widget, what was entered, and its messages. */
export class Field<C = unknown, T = unknown> extends FieldState {
  /** For the compiler only. */
  declare readonly '~children': C;
  /** The form that it belongs to. */
  readonly form: Form;
  /** @internal Its widget, once that has been asked for. */
  currentWidget: Widget | undefined;
  /** @internal The widget that was set for this very field. */
  ownWidget: Widget | undefined;
  /** @internal For a row and all in it: the field of the sequence's pattern whose widget it shares. */
  readonly pattern: Field | undefined;
  /** @internal On a form: gives the ids of its fields while a server draws it. */
  declare idSource: ((field: Field) => string) | undefined;

  /** @internal */
  constructor(node: SchemaNode, parent?: Field, pattern?: Field) {
    super(node, parent);
    this.form = parent?.form ?? (this as Field as Form);
    this.pattern = pattern;
  }

  /** It is unique in the page. In a browser it is the same for the field's whole life, and on a server it follows from its place. */
  override get id(): string {
    return this.form.idSource?.(this) ?? super.id;
  }

  /** A field for each child of the node. A sequence's one child is the pattern of its rows, and is not shown. */
  get children(): readonly Field[] {
    if (this.madeChildren) return this.madeChildren;
    if (!this.node.children.length) return none;
    if (this.depth > limits.depth) throw new RangeError(`"${this.name}": ${overLimit('depth')}`);
    const parts = partsFor(this);
    const children = this.node.children.map((node, pos) => {
      const child = new Field(node, this, this.pattern?.children[pos]);
      child.pos = pos;
      return child;
    });
    this.madeChildren = children;
    // A pattern is never filled: in a recursive schema its rows would have no end.
    if (this.widget.holds === 'members') children.forEach((child, pos) => fillNew(child, parts[pos]));
    return children;
  }

  /** The fields that the widget shows inside itself: its children or its rows. */
  get members(): readonly Field[] {
    const { holds } = this.widget;
    return holds === 'value' || this.absent ? none : holds === 'rows' ? this.rows : this.children;
  }

  /** The field under this one that has a name, a dotted name or a row number. Throws for a wrong one. */
  get<D, K extends keyof D & string>(this: Field<D>, name: K): Field<ChildrenOf<D[K]>, Appstruct<D[K]>>;
  get<D, P extends PathsOf<D> | number>(this: Field<D>, path: P): Field<unknown, ValueAt<D, `${P}`>>;
  get<D>(this: Field<D>, path: NoInfer<PathsOf<D>> | number | readonly (string | number)[]): Field;
  get(path: FieldPath | number): Field {
    return fieldAt(this, typeof path === 'number' ? [path] : path, 'get');
  }

  [Symbol.iterator](): IterableIterator<Field> {
    return this.children.values();
  }

  /** Set it to a widget, or to the name or description of one. What was entered stays. */
  get widget(): Widget {
    return this.standIn?.widget ?? this.regularWidget;
  }

  set widget(widget: WidgetLike) {
    setWidgets(this, { '': widget });
  }

  /** @internal Its widget for all but a loaded value that needs a stand-in. */
  get regularWidget(): Widget {
    return (this.currentWidget ??= this.pattern?.regularWidget ?? resolveWidget(this.node.widget, this));
  }

  /** Sets many widgets, for present and future rows too. If one is wrong, none is set. */
  setWidgets<D, S extends string = '.'>(
    this: Field<D>,
    widgets: NoInfer<WidgetsByPath<D, S>>,
    separator?: Separated<S>,
  ): void {
    setWidgets(
      this,
      widgets as Record<string, WidgetLike>,
      typeof separator === 'object' ? separator.separator : separator,
    );
  }

  /** Is the same as `setWidgets`, in Deform's spelling. */
  set_widgets<D, S extends string = '.'>(
    this: Field<D>,
    widgets: NoInfer<WidgetsByPath<D, S>>,
    separator?: Separated<S>,
  ): void {
    this.setWidgets(widgets, separator);
  }

  /** What has been entered, valid or not, less what is hidden. Setting it starts the field anew from that. */
  get cstruct(): unknown {
    return collect(this, { raw: true });
  }

  set cstruct(cstruct: unknown) {
    load(this, cstruct);
  }

  /** Starts the field anew from typed data. Whatever that lacks takes its default, unless the form is `exact`. */
  load(appstruct: unknown = nil): void {
    this.cstruct = serializeFor(this, appstruct);
  }

  /** Goes back to what was loaded or last saved. */
  reset(): void {
    this.form.emit('reset', this);
    this.cstruct = this.initial;
  }

  /** Whether it differs from what was loaded or last saved. */
  get dirty(): boolean {
    return isDirty(this);
  }

  /** Its typed value, or `undefined` while it is invalid, hidden or dropped. Reading it shows no message. */
  get value(): T | undefined {
    return this.visible ? (currentValue(this) as T | undefined) : undefined;
  }

  /** The values around the field. It is drawn and checked again when one that was read changes. */
  get values(): Values {
    return valuesAround(this);
  }

  /** The messages that this field and those under it show, as a tree. */
  get error(): Invalid | undefined {
    return errorTree(this);
  }

  /** What the node's `warnings` say of the present value, if that is valid. `form.format` translates them. */
  get warnings(): readonly MessageLike[] {
    return warningsOf(this);
  }

  /** Takes a person's input. `typed` is how they wrote it, and `problem` says why it could not be read. */
  enter(pstruct: unknown, { typed, problem }: { typed?: TypedText; problem?: MessageLike } = {}): void {
    enter(this, pstruct, typed, problem);
  }

  /** Says that the person has left the field, which by default checks it. */
  leave(): void {
    leave(this);
  }

  /** Checks this field and all under it, async checks too, and shows the messages. Resolves to whether it is valid. */
  async check(): Promise<boolean> {
    return !!(await checkAll(this));
  }

  /** Adds a row to a sequence, last or at a position, from typed data or else from the defaults. */
  addRow(appstruct: unknown = nil, pos = this.rows.length): Field {
    const row = this.makeRow();
    fillNew(row, appstruct === nil ? drop : serializeFor(row, appstruct));
    setRows(this, [...this.rows.slice(0, pos), row, ...this.rows.slice(pos)]);
    return row;
  }

  /** Removes a row of a sequence, which is given as its field or its position. */
  removeRow(row: Field | number): void {
    const removed = this.#row(row);
    setRows(
      this,
      this.rows.filter((other) => other !== removed),
    );
  }

  /** Moves a row of a sequence to a position. The row keeps its text, its messages and the focus. */
  moveRow(row: Field | number, pos: number): void {
    const moved = this.#row(row);
    const rows = this.rows.filter((other) => other !== moved);
    rows.splice(Math.max(pos, 0), 0, moved);
    setRows(this, rows);
  }

  /**
   * Opens or closes an optional group of a recursive schema, which keeps what it holds while it is closed. Under `exact`
   * it adds or removes any field's value.
   */
  setAbsent(absent: boolean): void {
    setAbsent(this, absent);
  }

  #row(row: Field | number): Field {
    const found = this.rows[typeof row === 'number' ? row : row.pos];
    if (!found || (typeof row !== 'number' && found !== row))
      throw new RangeError(`"${this.path.join('.')}" has no such row.`);
    return found;
  }

  /** @internal A row that is neither filled nor placed yet. */
  makeRow(): Field {
    if (this.widget.holds !== 'rows') throw new TypeError(`"${this.path.join('.')}" is not shown as rows.`);
    const [pattern] = this.children;
    return new Field(pattern!.node, this, pattern);
  }
}
