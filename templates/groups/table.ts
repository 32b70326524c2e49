import { html, nothing } from 'lit';
import type { Field } from '../../src/form/tree/field.js';
import { LONG } from './mapping.js';
import { afterRows, rows, type SequenceView } from './sequence.js';
import { warningsIn } from '../../src/schema/node/warnings.js';
import { markedDescription, titleOf } from '../texts.js';
import type { Markup } from '../view.js';

/** A line of a table's footer. */
export interface FooterLine {
  /** The field whose title and value it shows. */
  readonly field: Field;
  /** The column under which the value stands. */
  readonly column: Field | undefined;
}

export interface TableView extends SequenceView {
  /** The fields of the row pattern that have a column. */
  readonly columns: readonly Field[];
  /** Whether a row has a cell for each member. If not, its own widget takes the whole line. */
  hasCells(row: Field): boolean;
  /** A column's width in twelfths of the table, if it has one. */
  widthOf(column: Field): number | undefined;
  /** Whether a column holds numbers, which are aligned by their last digits. */
  isNumeric(column: Field): boolean;
  /** The lines of the footer. */
  readonly footer: readonly FooterLine[];
  /** The value of a line of the footer, as a person reads it. */
  totalText(line: FooterLine): string;
  /** The warnings of a row that has cells, and so no view of its own. */
  rowWarnings(row: Field): readonly string[];
  /** What `draw` gives. In a page, that part alone is drawn again when the field changes. */
  following(field: Field, draw: () => unknown): unknown;
}

// The roles are spelt out because browsers may drop a table's own once CSS lays it out otherwise.
// Widths are attributes that the theme knows, because a Content-Security-Policy may forbid `style`.

function columnHeading(view: TableView, column: Field): Markup {
  return html`
    <th
      role="columnheader"
      scope="col"
      data-widget=${column.widget.tag}
      data-width=${view.widthOf(column) ?? nothing}
      ?data-numeric=${view.isNumeric(column)}
    >
      <span class=${column.required && view.editable ? 'sf-required' : ''}>${titleOf(view, column)}</span>
      ${column.description ? html`<div class="sf-description">${markedDescription(view, column) ?? column.description}</div>` : nothing}
    </th>
  `;
}

function actionsHeading(view: TableView): Markup {
  return html`
    <th role="columnheader" scope="col" class="sf-actions" ?data-orderable=${!!view.widget.options.orderable}>
      <span class="sf-unseen">${view.t('Actions')}</span>
    </th>
  `;
}

export function table(view: TableView): Markup {
  const { field, columns, editable, footer } = view;
  const count = field.rows.length;
  // With no controls in it, a table that scrolls has to take the focus itself.
  return html`
    <div class="sf-table-box" ?hidden=${!count && !footer.length} tabindex=${field.viewOnly || field.disabled ? 0 : nothing}>
      <table class="sf-table" role="table" aria-label=${field.title || view.t('Rows')}>
        <thead role="rowgroup">
          <tr role="row">
            <th role="columnheader" scope="col" class="sf-row-number">
              <span class="sf-unseen">${view.t('Row')}</span>
            </th>
            ${columns.map((column) => columnHeading(view, column))}
            ${editable ? actionsHeading(view) : nothing}
          </tr>
        </thead>
        <tbody role="rowgroup" ?data-long=${count >= LONG}>
          ${rows(view, 'tableRow')}
        </tbody>
        ${footer.length ? tableFooter(view) : nothing}
      </table>
    </div>
    ${afterRows(view)}
  `;
}

function cells(view: TableView, row: Field): unknown {
  const { columns } = view;
  if (!view.hasCells(row))
    return html`<td role="cell" class="sf-whole" colspan=${columns.length}>${view.child(row)}</td>`;
  return columns.map((column) => cell(view, column, view.child(row.members[column.pos]!)));
}

function cell(view: TableView, column: Field, content: unknown): Markup {
  return html`
    <td
      role="cell"
      data-widget=${column.widget.tag}
      data-width=${view.widthOf(column) ?? nothing}
      ?data-numeric=${view.isNumeric(column)}
    >${content}</td>
  `;
}

function tableFooter(view: TableView): Markup {
  return html`
    <tfoot role="rowgroup">
      ${view.footer.map((line) => view.following(line.field, () => view.use('tableTotal', line)))}
    </tfoot>
  `;
}

/** A line of the footer. Its title takes the columns before its value. */
export function tableTotal(view: TableView, line: FooterLine): unknown {
  const { field, column } = line;
  if (!field.shown) return nothing;
  const pos = column ? view.columns.indexOf(column) : 0;
  // A result that also shows in its own place is announced there.
  const isOnlyHere = field.computed && field.widget.frame === 'bare';
  const actions = html`<td role="cell" class="sf-actions" ?data-orderable=${!!view.widget.options.orderable}></td>`;
  return html`
    <tr role="row" aria-live=${isOnlyHere ? 'polite' : nothing} aria-atomic=${isOnlyHere ? 'true' : nothing}>
      <th role="rowheader" scope="row" colspan=${pos + 1}>${field.title}</th>
      <td role="cell" class="sf-total" translate="no">${view.totalText(line) || '–'}</td>
      ${view.columns.slice(pos + 1).map((later) => cell(view, later, nothing))}
      ${view.editable ? actions : nothing}
    </tr>
  `;
}

function actionsCell(view: TableView, row: Field): Markup {
  return html`
    <td role="cell" class="sf-actions" ?data-orderable=${!!view.widget.options.orderable}>
      ${view.use('rowButtons', row)}
    </td>
  `;
}

function rowMessage(view: TableView, row: Field): Markup | undefined {
  if (row.errorText) return html`<p class="sf-error" id="${row.id}-error">${row.errorText}</p>`;
  return row.pending ? html`<p class="sf-pending">${view.t('Checking…')}</p>` : undefined;
}

/** A line under a row, for the row's own message and for its members that have no column. */
function noteRow(view: TableView, row: Field): unknown {
  const message = rowMessage(view, row);
  const unseen = row.members.filter(({ widget }) => widget.frame === 'bare');
  if (!message && !unseen.length) return nothing;
  return html`
    <tr role="row" class="sf-row-note" ?hidden=${!message && !unseen.some(({ errorCount }) => errorCount)}>
      <td role="cell" colspan=${view.columns.length + (view.editable ? 2 : 1)}>
        ${message ?? nothing}
        ${unseen.map((member) => view.child(member))}
      </td>
    </tr>
  `;
}

function warningRow(view: TableView, row: Field): unknown {
  const texts = view.rowWarnings(row);
  if (!texts.length) return nothing;
  return html`
    <tr role="row" class="sf-row-note">
      <td role="cell" colspan=${view.columns.length + (view.editable ? 2 : 1)}>${view.use('warnings', texts, row.id)}</td>
    </tr>
  `;
}

export function tableRow(view: TableView, row: Field): Markup {
  const hasCells = view.hasCells(row);
  const describedBy = hasCells && row.errorText ? `${row.id}-error` : nothing;
  return html`
    <tr role="row" data-sf-row=${row.pos} ?hidden=${!row.shown} aria-describedby=${describedBy}>
      <th role="rowheader" scope="row" class="sf-row-number" aria-label=${row.title}>${row.pos + 1}</th>
      ${cells(view, row)}
      ${view.editable ? actionsCell(view, row) : nothing}
    </tr>
    ${hasCells ? noteRow(view, row) : nothing}
    ${hasCells && warningsIn(row.node) ? view.following(row, () => warningRow(view, row)) : nothing}
  `;
}
