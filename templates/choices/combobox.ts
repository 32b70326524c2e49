import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Choice } from '../../src/schema/rules/choice-list.js';
import { control } from '../control.js';
import { keepFocus, type ListboxView } from './listbox.js';
import type { ChoiceView } from './select.js';
import type { Markup } from '../view.js';

export interface ComboboxView extends ChoiceView, Pick<ListboxView, 'listbox'> {
  /** What the text box holds. */
  readonly boxText: string;
  /** The choices that stand before the box: those of a multiple combobox. */
  readonly chips: readonly Choice[];
  unpick(choice: Choice): void;
}

function chip(view: ComboboxView, choice: Choice): Markup {
  const { locked, disabled } = view.field;
  const isTag = (view.widget.options as { tags?: boolean }).tags && choice.label === choice.value;
  const button = html`
    <button
      type="button"
      class="sf-chip-remove"
      aria-label=${view.t('Remove ${title}', { title: choice.label })}
      @mousedown=${keepFocus}
      @click=${() => view.unpick(choice)}
    >×</button>
  `;
  return html`
    <li class="sf-chip">
      <bdi translate=${isTag ? 'no' : nothing}>${choice.label}</bdi>
      ${locked || disabled ? nothing : button}
    </li>
  `;
}

export function combobox(view: ComboboxView): Markup {
  const { chips, field, widget } = view;
  const list = html`
    <ul class="sf-chips" role="list" id="${field.id}-chips">
      ${chips.map((choice) => chip(view, choice))}
    </ul>
  `;
  return html`
    <div class="sf-combobox" data-sf-anchor>
      ${chips.length ? list : nothing}
      <input type="text" class="sf-combobox-text" ${control(view)} .value=${live(view.boxText)} />
    </div>
    ${view.use('listbox', widget.isMultiple(field))}
  `;
}
