import { html, nothing } from 'lit';
import type { Field } from '../../src/form/tree/field.js';
import { LONG } from './mapping.js';
import { rows, type SequenceView } from './sequence.js';
import type { Markup } from '../view.js';

export interface TableView extends SequenceView {
  /** The fields of the row pattern that have a column. */
  readonly columns: readonly Field[];
  /** Whether a row has a cell for each member. If not, its own widget takes the whole line. */
  hasCells(row: Field): boolean;
}

// The roles are spelt out because browsers may drop a table's own once CSS lays it out otherwise.

export function table(view: TableView): Markup {
  const { field, columns, editable } = view;
  const count = field.rows.length;
  const name = field.title || view.t('Rows');
  const heading = (column: Field): Markup =>
    html`<th role="columnheader" scope="col" data-widget=${column.widget.tag}><span class=${column.required && editable ? 'sf-required' : ''}>${column.title}</span>${column.description ? html`<span class="sf-description">${column.description}</span>` : nothing}</th>`;
  // With no controls in it, a table that scrolls has to take the focus itself.
  return html`<div class="sf-table-box" ?hidden=${!count} tabindex=${field.viewOnly || field.disabled ? 0 : nothing}><table class="sf-table" role="table" aria-label=${name}>
    <thead role="rowgroup"><tr role="row"><th role="columnheader" scope="col" class="sf-row-number"><span class="sf-unseen">${view.t('Row')}</span></th>${columns.map(heading)}${editable ? html`<th role="columnheader" scope="col" class="sf-actions" ?data-orderable=${!!view.widget.options.orderable}><span class="sf-unseen">${view.t('Actions')}</span></th>` : nothing}</tr></thead>
    <tbody role="rowgroup" ?data-long=${count >= LONG}>${rows(view, 'tableRow')}</tbody>
  </table></div>${editable ? view.use('addButton') : !count && field.viewOnly ? view.use('readonly') : nothing}`;
}

export function tableRow(view: TableView, row: Field): Markup {
  const { columns, editable } = view;
  const hasCells = view.hasCells(row);
  const cells = hasCells
    ? columns.map(
        ({ pos, widget }) => html`<td role="cell" data-widget=${widget.tag}>${view.child(row.members[pos]!)}</td>`,
      )
    : html`<td role="cell" class="sf-whole" colspan=${columns.length}>${view.child(row)}</td>`;
  const unseen = hasCells ? row.members.filter(({ widget }) => widget.frame === 'bare') : [];
  const error = hasCells && row.errorText;
  const note = error
    ? html`<p class="sf-error" id="${row.id}-error">${error}</p>`
    : hasCells && row.pending && html`<p class="sf-pending">${view.t('Checking…')}</p>`;
  return html`<tr role="row" data-sf-row=${row.pos} ?hidden=${!row.shown} aria-describedby=${error ? `${row.id}-error` : nothing}><th role="rowheader" scope="row" class="sf-row-number" aria-label=${row.title}>${row.pos + 1}</th>${cells}${editable ? html`<td role="cell" class="sf-actions" ?data-orderable=${!!view.widget.options.orderable}>${view.use('rowButtons', row)}</td>` : nothing}</tr>${note || unseen.length ? html`<tr role="row" class="sf-row-note" ?hidden=${!note && !unseen.some(({ errorCount }) => errorCount)}><td role="cell" colspan=${columns.length + (editable ? 2 : 1)}>${note || nothing}${unseen.map((member) => view.child(member))}</td></tr>` : nothing}`;
}
