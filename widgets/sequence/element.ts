import { delegate } from '../../src/element/field/delegate.js';
import { WidgetElement } from '../../src/element/field/widget-element.js';
import { announce } from '../../src/element/page/announce.js';
import { actOnce } from '../../src/element/page/double-click.js';
import { focusTarget } from '../../src/element/page/focus.js';
import { allUpdated, waitFor } from '../../src/element/page/updates.js';
import type { Field } from '../../src/form/tree/field.js';
import type { RowAction } from '../../templates/groups/sequence.js';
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

  constructor() {
    super();
    this.addEventListener('click', this.#onClick);
    this.addEventListener('pointerdown', this.#onPress);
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

  #onPress(event: PointerEvent): void {
    const handle = (event.target as Element).closest('[data-sf-handle]');
    if (handle?.closest('.sf-field') !== this || event.button || !event.isPrimary) return;
    const element = handle.closest<HTMLElement>('[data-sf-row]')!;
    const row = this.field.rows[Number(element.dataset.sfRow)]!;
    if (this.editable && !this.field.disabled)
      dragging?.drag(event, element, (pos) => {
        if (row.attached) void this.move(row, pos);
      });
  }

  protected override updated(): void {
    if (!dragging && this.widget.options.orderable && this.editable) void waitFor(loadDragging());
  }

  /** Draws at once, so that a second click finds the rows' new positions. */
  #changed(announcement: string): Promise<void> {
    this.field.leave();
    this.performUpdate();
    announce(this, announcement);
    return allUpdated();
  }

  async #add(): Promise<void> {
    const row = this.field.addRow();
    await this.#changed(this.t('${title} added', { title: row.title }));
    focusTarget(row)?.focus();
  }

  async #remove(row: Field): Promise<void> {
    actOnce();
    const { pos, title } = row;
    this.field.removeRow(row);
    await this.#changed(this.t('${title} removed', { title }));
    const next = this.field.rows[pos] ?? this.field.rows.at(-1);
    ((next && this.#button('remove', next)) ?? this.#button('add') ?? this).focus();
  }

  /** Moves a row, says so, and keeps the focus in it. */
  async move(row: Field, pos: number): Promise<void> {
    const { title } = row;
    const focused = (this.getRootNode() as Document).activeElement as HTMLElement | null;
    const [action, other] = pos < row.pos ? (['up', 'down'] as const) : (['down', 'up'] as const);
    this.field.moveRow(row, pos);
    await this.#changed(this.t('${title} moved to position ${position}', { title, position: row.pos + 1 }));
    const canStay = focused && this.contains(focused) && !focused.matches(':disabled');
    (canStay ? focused : (this.#button(action, row) ?? this.#button(other, row)))?.focus();
  }
}
