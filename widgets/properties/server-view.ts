import { rowsFor } from './members.js';
import PropertiesWidgetView from './view.js';

export default class PropertiesServerView extends PropertiesWidgetView {
  /** With no box to type a new name into, the rows for such properties are offered too. */
  override prepare(): void {
    super.prepare();
    const rows = rowsFor(this.field);
    if (rows && !this.drawn.includes(rows)) this.offered = [...this.offered, rows];
  }
}
