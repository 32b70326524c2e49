import { delegate } from '../../src/element/field/delegate.js';
import { WidgetElement } from '../../src/element/field/widget-element.js';
import { announce } from '../../src/element/page/announce.js';
import { actOnce } from '../../src/element/page/double-click.js';
import { focusTarget } from '../../src/element/page/focus.js';
import { dueUpdated, waitFor } from '../../src/element/page/updates.js';
import { drawAll, drawFirst } from '../../src/element/slices/backlog.js';
import { readField } from '../../src/element/submit/host.js';
import type { Field } from '../../src/form/tree/field.js';
import type { RowAction, RowRemoval } from '../../templates/groups/sequence.js';
import { Removals } from './removals.js';
import SequenceWidgetView from './view.js';
import type { SequenceWidget } from './widget.js';

let dragging: typeof import('./browser/drag.js') | undefined;

async function loadDragging(): Promise<void> {
  // If it cannot be loaded, the buttons still move rows.
  dragging = await import('./browser/drag.js').catch(() => undefined);
  dragging?.showHandles();
}

export default class SequenceElement<W extends SequenceWidget = SequenceWidget> extends WidgetElement<W> {
  static {
    delegate(this, SequenceWidgetView, ['edition', 'addText', 'actionLabel', 'allows']);
  }

  declare allows: SequenceWidgetView['allows'];
  #removals: Removals | undefined;

  constructor() {
    super();
    this.addEventListener('click', this.#onClick);
    this.addEventListener('pointerdown', this.#onPress);
    this.addEventListener('keydown', this.#onKey);
  }

  /** The offer to bring back the row that was removed last, while there is room for it. */
  get removal(): RowRemoval | undefined {
    const row = this.#restorable;
    return row && { text: this.t('${title} removed', { title: row.title }), undo: () => void this.#restore() };
  }

  get #restorable(): Field | undefined {
    const row = this.#removals?.last;
    return row?.parent === this.field && this.editable && this.allows('add') ? row : undefined;
  }

  /** The button of an action, in this sequence and not in one inside it. */
  #button(action: RowAction, row?: Field): HTMLElement | undefined {
    const within = row ? this.#rowElement(row) : this;
    const buttons = within?.querySelectorAll<HTMLElement>(`[data-sf-action=${action}]:not(:disabled)`) ?? [];
    return [...buttons].find((button) => button.closest('.sf-field') === this);
  }

  #rowElement(row: Field): Element | undefined {
    return [...this.querySelectorAll(`[data-sf-row="${row.pos}"]`)].find(
      (element) => element.closest('.sf-field') === this,
    );
  }

  #onClick({ target }: Event): void {
    const button = (target as Element).closest<HTMLElement>('[data-sf-action]');
    if (button?.closest('.sf-field') !== this) return;
    const action = button.dataset.sfAction as RowAction;
    const row = this.field.rows[Number(button.closest<HTMLElement>('[data-sf-row]')?.dataset.sfRow)];
    if (!this.editable || (action !== 'add' && !row) || !this.allows(action, row)) return;
    if (action === 'add') void this.#add();
    else if (action === 'remove') void this.#remove(row!);
    else void this.move(row!, row!.pos + (action === 'up' ? -1 : 1));
  }

  /** The keys for undo, on a button of the list. In a box they belong to its text. */
  #onKey(event: KeyboardEvent): void {
    const { key, code, ctrlKey, metaKey, shiftKey, altKey } = event;
    // A keyboard with no Latin letters has the shortcut where the Z would be.
    const isZ = /^[ -~]$/.test(key) ? key.toLowerCase() === 'z' : code === 'KeyZ';
    const isUndo = isZ && (ctrlKey || metaKey) && !shiftKey && !altKey;
    if (!isUndo || event.defaultPrevented || !this.#restorable) return;
    const target = event.target as Element;
    if (target !== this && !(target.matches('button') && target.closest('.sf-field') === this)) return;
    event.preventDefault();
    void this.#restore();
  }

  #onPress(event: PointerEvent): void {
    const handle = (event.target as Element).closest('[data-sf-handle]');
    if (handle?.closest('.sf-field') !== this || event.button || !event.isPrimary) return;
    const element = handle.closest<HTMLElement>('[data-sf-row]')!;
    const row = this.field.rows[Number(element.dataset.sfRow)]!;
    if (!this.editable || this.field.disabled) return;
    // The row may be dropped on any other.
    drawAll();
    dragging?.drag(event, element, (pos) => {
      if (row.attached) void this.move(row, pos);
    });
  }

  protected override updated(): void {
    if (!dragging && this.widget.options.orderable && this.editable) void waitFor(loadDragging());
  }

  /** Draws at once, so that a second click finds the rows' new positions. `row` is about to get the focus. */
  #changed(announcement: string, row: Field | undefined): Promise<void> {
    this.field.leave();
    this.performUpdate();
    if (row) drawFirst(row);
    announce(this, announcement);
    return dueUpdated();
  }

  async #add(): Promise<void> {
    const row = this.field.addRow();
    await this.#changed(this.t('${title} added', { title: row.title }), row);
    focusTarget(row)?.focus();
  }

  async #remove(row: Field): Promise<void> {
    actOnce();
    const { pos, title } = row;
    row.walk(readField);
    if (this.#removals?.last?.parent !== this.field) this.#removals = new Removals(this.field);
    this.#removals.remove(row);
    const canUndo = this.#restorable === row;
    const next = this.field.rows[pos] ?? this.field.rows.at(-1);
    await this.#changed(
      canUndo ? this.t('${title} removed. You can undo this.', { title }) : this.t('${title} removed', { title }),
      next,
    );
    ((next && this.#button('remove', next)) ?? this.#button('add') ?? this).focus();
  }

  async #restore(): Promise<void> {
    const row = this.#restorable;
    if (!row) return;
    actOnce();
    this.#removals!.restoreLast();
    await this.#changed(this.t('${title} restored', { title: row.title }), row);
    (focusTarget(row) ?? this).focus();
  }

  /** Moves a row, says so, and keeps the focus in it. */
  async move(row: Field, pos: number): Promise<void> {
    const { title } = row;
    const focused = (this.getRootNode() as Document).activeElement as HTMLElement | null;
    const [action, other] = pos < row.pos ? (['up', 'down'] as const) : (['down', 'up'] as const);
    this.field.moveRow(row, pos);
    await this.#changed(this.t('${title} moved to position ${position}', { title, position: row.pos + 1 }), row);
    const canStay = focused && this.contains(focused) && !focused.matches(':disabled');
    (canStay ? focused : (this.#button(action, row) ?? this.#button(other, row)))?.focus();
  }
}
