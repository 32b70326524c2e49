import type { ReactiveController } from 'lit';
import { announce } from '../../../src/element/page/announce.js';
import type { WidgetElement } from '../../../src/element/field/widget-element.js';
import type { Choice } from '../../../src/schema/rules/choice-list.js';
import type { ListboxState } from '../../../templates/choices/listbox.js';
import { ListboxContent, WINDOW } from '../listbox-view.js';
import { Popup } from './popup.js';

const STEPS: Readonly<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };

/** Whether a key belongs to an input method. Safari ends the composition first, and marks the key with 229. */
export const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229;

export const hasFocus = (control: Element): boolean => (control.getRootNode() as Document).activeElement === control;

/** The list under a text box of role `combobox`. The focus stays in the box, which points at the active option. */
export class Listbox extends ListboxContent implements ReactiveController, ListboxState {
  isOpen = false;
  /** The person has gone to the active option with the keys. */
  isSteered = false;
  /** Called when the list is scrolled to its last options. */
  onEnd: (() => unknown) | undefined;
  readonly #host: WidgetElement;
  readonly #popup = new Popup();
  #announced = '';
  #afterDrawing: ((list: HTMLElement) => void) | undefined;

  /** `within` gives the element around the box and the list, for a host that has other fields in it. */
  constructor(
    host: WidgetElement,
    readonly pick: (choice: Choice) => void,
    private readonly within: () => Element | null = () => host,
  ) {
    super(host);
    this.#host = host;
    host.addController(this);
  }

  show(items: readonly Choice[], { active, note = '' }: { active?: Choice; note?: string } = {}): void {
    if (!items.length && !note) return this.close();
    this.isOpen = true;
    this.isSteered = false;
    this.items = items;
    this.note = note;
    this.start = 0;
    this.lists++;
    this.#activate(active ? items.indexOf(active) : -1);
    // An option with no value is no result: it brings more of them.
    const count = items.length - Number(items.at(-1)?.value === '');
    this.#announce(note || this.#host.t('Results: ${count}', { count }));
  }

  /** Changes the end of the open list, and keeps the person's place in it. */
  extend(items: readonly Choice[], news: string): void {
    if (!this.isOpen) return;
    this.items = items;
    this.active = Math.min(this.active, items.length - 1);
    this.lists++;
    this.#announce(news);
    this.#host.requestUpdate();
  }

  #announce(news: string): void {
    if (news !== this.#announced) announce(this.#host, news);
    this.#announced = news;
  }

  close(): void {
    if (!this.isOpen) return;
    this.isOpen = this.isSteered = false;
    this.items = [];
    this.active = -1;
    this.note = this.#announced = '';
    this.#host.requestUpdate();
  }

  /** Leaves no option active, so that Enter picks none. */
  deactivate(): void {
    this.active = -1;
    this.#host.requestUpdate();
  }

  /** Acts on a key that is meant for the open list, and says whether it was one. */
  press(event: KeyboardEvent): boolean {
    const { key, altKey } = event;
    const choice = this.items[this.active];
    if (!this.isOpen) return false;
    if (key === 'Escape' || (key === 'ArrowUp' && altKey)) this.close();
    else if (key === 'Enter' && choice) this.pick(choice);
    else if (Object.hasOwn(STEPS, key) && this.items.length) this.move(altKey ? 0 : STEPS[key]!);
    else return false;
    // Nor is it for a dialog around the form.
    event.preventDefault();
    event.stopPropagation();
    return true;
  }

  /** Goes to the next option that can be picked. Single steps wrap around, and longer ones stop at the ends. */
  move(step: number): void {
    const { items, active } = this;
    const { length } = items;
    if (!step) return;
    const from = active < 0 && step < 0 ? length : active;
    const isLong = Math.abs(step) > 1;
    const target = isLong ? Math.min(Math.max(from + step, 0), length - 1) : from + step;
    const direction = Math.sign(isLong && target !== from + step ? -step : step);
    for (let tries = 0; tries < length; tries++) {
      const pos = (target + tries * direction + length) % length;
      if (items[pos]!.disabled) continue;
      this.isSteered = true;
      return this.#activate(pos);
    }
  }

  #activate(pos: number): void {
    this.active = pos;
    if (pos < this.start + WINDOW / 6 || pos >= this.start + WINDOW - WINDOW / 6) this.#slide(pos - WINDOW / 2);
    const keepPlace = this.#afterDrawing;
    this.#afterDrawing = (list) => {
      keepPlace?.(list);
      const option = this.#option(pos)?.getBoundingClientRect();
      const { top, bottom } = list.getBoundingClientRect();
      // Not scrollIntoView, which would scroll the page too. The first option shows the name of its group.
      if (!option || !pos) list.scrollTop = 0;
      else list.scrollTop += Math.min(option.top - top - 4, 0) || Math.max(option.bottom - bottom + 4, 0);
    };
    this.#host.requestUpdate();
  }

  /** Draws another part of the list, and keeps the options that both parts have where they are on screen. */
  #slide(wanted: number): void {
    const start = Math.max(Math.min(wanted, this.items.length - WINDOW), 0);
    if (start === this.start) return;
    const shared = Math.max(start, this.start);
    const before = this.#option(shared)?.getBoundingClientRect().top;
    this.start = start;
    this.#afterDrawing = (list) => {
      const after = this.#option(shared)?.getBoundingClientRect().top;
      if (before !== undefined && after !== undefined) list.scrollTop += after - before;
    };
    this.#host.requestUpdate();
  }

  scrolled({ scrollTop, scrollHeight, clientHeight }: Element): void {
    if (this.#afterDrawing) return;
    const showsEnd = this.start + WINDOW >= this.items.length && scrollHeight - scrollTop < 1.25 * clientHeight;
    if (showsEnd && scrollTop) this.onEnd?.();
    if (scrollTop < clientHeight) this.#slide(this.start - WINDOW / 3);
    else if (scrollHeight - scrollTop < 2 * clientHeight) this.#slide(this.start + WINDOW / 3);
  }

  #option(pos: number): HTMLElement | null {
    return this.#host.querySelector(`[id="${this.idOf(pos)}"]`);
  }

  hostUpdate(): void {
    const { editable, field } = this.#host;
    if (!editable || field.disabled || !field.shown) this.close();
  }

  hostUpdated(): void {
    const around = this.within();
    const popover = around?.querySelector<HTMLElement>('[popover]') ?? null;
    const anchor = around?.querySelector('[data-sf-anchor]') ?? around?.querySelector('[data-sf-control]');
    const finish = this.#afterDrawing;
    this.#afterDrawing = undefined;
    if (!this.isOpen || !popover || !anchor) return this.#popup.hide(popover);
    this.#popup.show(popover, anchor);
    finish?.(popover);
  }

  hostDisconnected(): void {
    this.#popup.stop();
    this.close();
  }
}
