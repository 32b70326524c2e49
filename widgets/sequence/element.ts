import { announce } from '../../src/element/page/announce.js';
import { focusTarget } from '../../src/element/page/focus.js';
import { allUpdated, waitFor } from '../../src/element/page/updates.js';
import { WidgetElement } from '../../src/element/field/widget-element.js';
import type { Field } from '../../src/form/tree/field.js';
import { limits } from '../../src/schema/read/limits.js';
import { nil } from '../../src/schema/values/sentinels.js';
import {
  addButton,
  row,
  type RowAction,
  rowButton,
  rowButtons,
  sequence,
  type SequenceView,
} from '../../templates/groups/sequence.js';
import type { SequenceWidget } from './widget.js';

let dragging: typeof import('./drag-controller.js') | undefined;

export default class SequenceElement<W extends SequenceWidget = SequenceWidget>
  extends WidgetElement<W>
  implements SequenceView<W>
{
  static override templates: typeof WidgetElement.templates = { sequence, row, rowButtons, rowButton, addButton };

  constructor() {
    super();
    this.addEventListener('click', this.#onClick);
    this.addEventListener('pointerdown', this.#onPress);
  }

  get edition(): unknown {
    return `${this.form.redraws} ${this.field.title}`;
  }

  get addText(): string {
    const { field, form, widget } = this;
    const { node } = field.children[0]!;
    const title = form.translate(node.title, node);
    const { addText } = widget.options;
    if (addText) return this.t(addText, { title: title || field.title });
    if (title) return this.t('Add ${title}', { title });
    return field.title ? this.t('Add to ${title}', { title: field.title }) : this.t('Add a row');
  }

  actionLabel(action: RowAction, { title }: Field): string {
    if (action === 'remove') return this.t('Remove ${title}', { title });
    return action === 'up' ? this.t('Move up ${title}', { title }) : this.t('Move down ${title}', { title });
  }

  allows(action: RowAction, row?: Field): boolean {
    const { minLen = 0, maxLen = limits.rows } = this.widget.options;
    const { length } = this.field.rows;
    // An optional sequence that started with no rows can be left out again.
    const fewest = !this.field.node.required && this.field.initial === nil ? 0 : minLen;
    const isPossible =
      action === 'add'
        ? length < maxLen
        : action === 'remove'
          ? length > fewest
          : row!.pos !== (action === 'up' ? 0 : length - 1);
    return isPossible && !this.field.disabled;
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
      dragging?.drag(event, element, (pos) => row.attached && void this.move(row, pos));
  }

  protected override updated(): void {
    // If it cannot be loaded, the buttons still move rows.
    if (!dragging && this.widget.options.orderable && this.editable)
      void waitFor(
        import('./drag-controller.js').then(
          (module) => (dragging = module).showHandles(),
          () => {},
        ),
      );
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
