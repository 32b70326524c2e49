import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Field } from '../../src/form/tree/field.js';
import { ancestry } from '../../src/form/tree/paths.js';
import type { Attributes } from '../../src/form/widget/attributes.js';
import { CHOICE, ENTRIES } from '../../src/interop/json-schema/types/names.js';
import { attributes } from '../control.js';
import type { Markup, View } from '../view.js';
import { LONG } from './mapping.js';

export interface PropertiesView extends View {
  /** The members that have a value, or need one. */
  readonly drawn: readonly Field[];
  /** The members that a person can add. */
  readonly offered: readonly Field[];
  /** The loaded properties that have no field, each with its value as JSON. */
  readonly kept: readonly (readonly [name: string, json: string])[];
  readonly canAdd: boolean;
  /** Whether there is a script to run the search box. */
  readonly canSearch: boolean;
  readonly query: string;
  readonly listbox: { readonly attributes: Attributes };
  search(text: string): void;
  endSearch(): void;
  pressInSearch(event: KeyboardEvent): void;
}

export function properties(view: PropertiesView): Markup {
  const { drawn, kept, canAdd, canSearch } = view;
  const members = repeat(
    drawn,
    (member) => member,
    (member) => view.child(member),
  );
  return html`
    <div class="sf-properties">
      <div class="sf-fields" ?data-long=${drawn.length >= LONG}>${members}</div>
      ${kept.length ? view.use('keptProperties') : nothing}
      ${canAdd ? view.use(canSearch ? 'addProperty' : 'spareProperties') : nothing}
    </div>
  `;
}

export function addProperty(view: PropertiesView): Markup {
  const { field } = view;
  // A union's branch is called "Group" or the like, and an entry's value "Value". The title around them says more.
  let named = field;
  while (named.parent && (named.parent.node.has(CHOICE) || named.parent.parent?.name === ENTRIES)) named = named.parent;
  const label = named.parent ? view.t('Add property to ${title}', { title: named.title }) : view.t('Add property');
  const search = (event: Event): void => view.search((event.target as HTMLInputElement).value);
  return html`
    <div class="sf-adder" data-sf-adder=${field.id}>
      <div data-sf-anchor>
        <input
          type="text"
          class="sf-input"
          placeholder="+ ${label}"
          aria-label=${label}
          autocapitalize="off"
          spellcheck="false"
          ?disabled=${field.disabled}
          ${attributes(view.listbox.attributes)}
          .value=${live(view.query)}
          @input=${search}
          @click=${search}
          @keydown=${(event: KeyboardEvent) => view.pressInSearch(event)}
          @blur=${() => view.endSearch()}
        />
      </div>
      ${view.use('listbox')}
    </div>
  `;
}

/** Nothing that is entered can say `false` or `[]`, so such a member has a button that adds it as it is. */
function addAsItIs(view: PropertiesView, { widget, name, pos, title }: Field): unknown {
  if (widget.canBeMissing || widget.holds === 'members' || name === ENTRIES) return nothing;
  return html`
    <button type="button" class="sf-button sf-add" data-sf-presence="add" data-sf-member=${pos}>
      ${view.t('Add ${title}', { title })}
    </button>
  `;
}

/** For a page with no script: the members that can be added, blank and folded away. */
export function spareProperties(view: PropertiesView): Markup {
  return html`
    <details class="sf-adder">
      <summary data-sf-adder>${view.t('Add property')}</summary>
      <div class="sf-fields">${view.offered.map((member) => [view.child(member), addAsItIs(view, member)])}</div>
    </details>
  `;
}

export function keptProperties(view: PropertiesView): Markup {
  return html`
    <details class="sf-kept">
      <summary>${view.t('Kept as they are: ${names}', { names: view.kept.map(([name]) => name).join(', ') })}</summary>
      <pre dir="ltr" translate="no">${view.kept.map(([name, json]) => `${JSON.stringify(name)}: ${json}`).join('\n')}</pre>
    </details>
  `;
}

/** A description of more characters or lines than these is folded. */
const MOST_CHARACTERS = 160;
const MOST_LINES = 2;

/** The first sentence or line of a text. A line that ends in a colon goes on. */
export function openingOf(text: string): string {
  return text.trim().split(/(?<=[.!?])\s+(?=\p{Lu})|(?<=。)|(?<![:\n])\n/u, 1)[0]!;
}

/** Stands around the `description` of a group of properties, and of all in it. A control is still described by the whole text. */
export function foldedDescription(view: View, whole: unknown): unknown {
  const { field } = view;
  const { description } = field;
  const isShort = description.length <= MOST_CHARACTERS && description.trim().split(/\n+/).length <= MOST_LINES;
  if (isShort || !ancestry(field).some(({ widget }) => widget.template === 'properties')) return whole;
  return html`
    <details class="sf-folded">
      <summary>
        <span class="sf-opening">${openingOf(description)}</span>
        <span class="sf-more">${view.t('Details')}</span>
      </summary>
      ${whole}
    </details>
  `;
}
