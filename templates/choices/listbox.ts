import { html, nothing } from 'lit';
import type { Choice } from '../../src/schema/rules/choice-list.js';
import { grouped } from './select.js';
import type { Markup, View } from '../view.js';

export interface ListboxChoice extends Choice {
  /** A line under the label. */
  readonly hint?: string;
}

/** The popup list of a combobox or an autocomplete. */
export interface ListboxState {
  readonly id: string;
  readonly items: readonly Choice[];
  /** The part of `items` that is in the page, and the position of its first. */
  readonly drawn: readonly Choice[];
  readonly start: number;
  readonly active: number;
  readonly note: string;
  idOf(pos: number): string;
  pick(choice: Choice): void;
  scrolled(list: Element): void;
}

export interface ListboxView {
  readonly listbox: ListboxState;
  /** The values that are ticked, where the list shows that. */
  readonly chosen?: ReadonlySet<string>;
}

/** Keeps the focus in the text box. */
export const keepFocus = (event: Event): void => event.preventDefault();

export function listbox(view: View & ListboxView, isMultiple = false): Markup {
  const { listbox: list, chosen, field } = view;
  const { items, active, note } = list;
  let next = list.start;
  const option = (choice: ListboxChoice): Markup => {
    const pos = next++;
    const hint = choice.hint ? html`<span class="sf-option-hint">${choice.hint}</span>` : nothing;
    const isChosen = !!chosen?.has(choice.value);
    // With one value, selection follows the active option, which is what makes screen readers say it.
    const isSelected = isMultiple ? isChosen : pos === active;
    return html`
      <div
        class="sf-option"
        role="option"
        id=${list.idOf(pos)}
        aria-selected=${isSelected}
        aria-disabled=${choice.disabled ? 'true' : nothing}
        aria-posinset=${pos + 1}
        aria-setsize=${items.length}
        ?data-active=${pos === active}
        ?data-chosen=${isChosen}
        @click=${choice.disabled ? nothing : () => list.pick(choice)}
      >${choice.label}${hint}</div>
    `;
  };
  const runs = grouped(list.drawn).map((run) => {
    const { group } = run[0]!;
    if (group === undefined) return run.map(option);
    return html`
      <div role="group" aria-label=${group}>
        <div class="sf-option-group" aria-hidden="true">${group}</div>
        ${run.map(option)}
      </div>
    `;
  });
  const hasItems = items.length > 0;
  const whyEmpty = note ? html`<p class="sf-listbox-note">${note}</p>` : nothing;
  return html`
    <div
      class="sf-listbox"
      popover="manual"
      id=${list.id}
      role=${hasItems ? 'listbox' : nothing}
      aria-label=${hasItems ? field.title || view.t('Value') : nothing}
      aria-multiselectable=${hasItems && isMultiple ? 'true' : nothing}
      tabindex="-1"
      @mousedown=${keepFocus}
      @scroll=${(event: Event) => list.scrolled(event.currentTarget as Element)}
    >${hasItems ? runs : whyEmpty}</div>
  `;
}
