import { nothing } from 'lit';
import { WidgetView } from '../../src/view/widget-view.js';
import { note } from '../../templates/controls/note.js';

export default class NoteWidgetView extends WidgetView {
  static override templates = { note, 'readonly/note': note };

  /** A note has no label and no messages, and so needs no frame. */
  override render(): unknown {
    return this.field.shown ? this.self.content() : nothing;
  }
}
