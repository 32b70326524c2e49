import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Field } from '../../src/form/tree/field.js';
import type { SequenceWidget } from '../../widgets/sequence/widget.js';
import { LONG, part } from './mapping.js';
import type { Markup, View } from '../view.js';

/** What a button does, which it says in its `data-sf-action`. A row's buttons are in an element with `data-sf-row`. */
export type RowAction = 'add' | 'remove' | 'up' | 'down';

/** The offer to bring back the row that was removed last. */
export interface RowRemoval {
  /** Such as "Phone 2 removed". */
  readonly text: string;
  undo(): void;
}

export interface SequenceView<W extends SequenceWidget = SequenceWidget> extends View<W> {
  /** Whether rows can be added, removed or moved at all. */
  readonly editable: boolean;
  readonly addText: string;
  readonly removal?: RowRemoval | undefined;
  /** Changes whenever all rows have to be drawn again. */
  readonly edition: unknown;
  /** What else a row's markup depends on. It is drawn again when one of these changes. */
  stateOf?(row: Field): unknown[];
  allows(action: RowAction, row?: Field): boolean;
  /** The name of a row's button, such as "Remove Phone 2". */
  actionLabel(action: RowAction, row: Field): string;
}

/** The rows by a template, each drawn again only when its place or its buttons change. */
export function rows(view: SequenceView, template: string): unknown {
  const { rows: all } = view.field;
  const shared = `${view.edition} ${view.allows('remove')}`;
  const last = all.at(-1);
  const draw = (row: Field): unknown => {
    const state: unknown[] = [shared, row.pos, row === last, row.widget];
    const markup = (): unknown => part(view, [row], () => view.use(template, row));
    return guard(view.stateOf ? state.concat(view.stateOf(row)) : state, markup);
  };
  return repeat(all, (row) => row, draw);
}

/** What follows the rows: the buttons that bring one back and add one, or the mark of a view-only field that has none. */
export function afterRows(view: SequenceView): unknown {
  if (view.editable) return [view.removal ? view.use('rowRemoval', view.removal) : nothing, view.use('addButton')];
  return view.field.viewOnly && !view.field.rows.length ? view.use('readonly') : nothing;
}

export function sequence(view: SequenceView): Markup {
  const { field, widget } = view;
  return html`
    <div class="sf-rows" ?data-orderable=${!!widget.options.orderable} ?data-long=${field.rows.length >= LONG}>
      ${rows(view, 'row')}
    </div>
    ${afterRows(view)}
  `;
}

export function row(view: SequenceView, field: Field): Markup {
  return html`
    <div class=${field.widget.holds === 'value' ? 'sf-row' : 'sf-row sf-card'} data-sf-row=${field.pos}>
      ${view.child(field)}
      ${view.editable ? view.use('rowButtons', field) : nothing}
    </div>
  `;
}

/** The handle is for pointers alone. The buttons beside it do the same for a keyboard or a screen reader. */
export function rowButtons(view: SequenceView, field: Field): Markup {
  const moves = (): Markup => html`
    <span class="sf-icon sf-handle" data-sf-handle aria-hidden="true" title=${view.t('Drag to move')}></span>
    ${view.use('rowButton', 'up', field)}
    ${view.use('rowButton', 'down', field)}
  `;
  return html`
    <div class="sf-row-buttons">
      ${view.widget.options.orderable ? moves() : nothing}
      ${view.use('rowButton', 'remove', field)}
    </div>
  `;
}

const SIGNS = { add: '+', remove: '×', up: '↑', down: '↓' };

export function rowButton(view: SequenceView, action: RowAction, field: Field): Markup {
  const label = view.actionLabel(action, field);
  return html`
    <button
      type="button"
      class="sf-icon"
      data-sf-action=${action}
      aria-label=${label}
      title=${label}
      ?disabled=${!view.allows(action, field)}
    >${SIGNS[action]}</button>
  `;
}

/** `classes` are those of the button. */
export function rowRemoval(view: SequenceView, { text, undo }: RowRemoval, classes = 'sf-button sf-add'): Markup {
  const id = `${view.field.id}-removal`;
  return html`
    <div class="sf-removal">
      <span id=${id}>${text}</span>${' '}
      <button type="button" class=${classes} aria-describedby=${id} @click=${undo}>${view.t('Undo')}</button>
    </div>
  `;
}

export function addButton(view: SequenceView): Markup {
  return html`
    <button
      type="button"
      class="sf-button sf-add"
      data-sf-action="add"
      ?disabled=${!view.allows('add')}
    >${view.addText}</button>
  `;
}
