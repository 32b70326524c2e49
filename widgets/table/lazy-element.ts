import { delegate } from '../../src/element/field/delegate.js';
import type { Field } from '../../src/form/tree/field.js';
import shared from '../../templates/theme/sections.css?inline';
import own from '../../templates/theme/table.css?inline';
import SequenceElement from '../sequence/element.js';
import { following } from './browser/following.js';
import TableWidgetView from './view.js';
import type { TableWidget } from './widget.js';

/** A `<tr>` cannot be a custom element, so the table draws its rows and watches them itself. */
export default class TableElement extends SequenceElement<TableWidget> {
  static override theme = shared + own;

  static {
    delegate(this, TableWidgetView, [
      'columns',
      'footer',
      'hasCells',
      'rowWarnings',
      'stateOf',
      'widthOf',
      'isNumeric',
      'totalText',
    ]);
  }

  #watched: readonly Field[] = [];

  /** A total changes with each keystroke, and drawing the table again would pass over all of its rows. */
  following(field: Field, draw: () => unknown): unknown {
    return following(field, draw);
  }

  #watch(rows: readonly Field[]): void {
    if (rows === this.#watched) return;
    for (const row of this.#watched) row.unobserve(this);
    for (const row of rows) row.observe(this);
    this.#watched = rows;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#watch([]);
  }

  protected override willUpdate(): void {
    super.willUpdate();
    if (this.isConnected) this.#watch(this.field.rows);
  }
}
