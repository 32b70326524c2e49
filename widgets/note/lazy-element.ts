import { delegate } from '../../src/element/field/delegate.js';
import { WidgetElement } from '../../src/element/field/widget-element.js';
import theme from '../../templates/theme/note.css?inline';
import NoteWidgetView from './view.js';

export default class NoteElement extends WidgetElement {
  static override theme = theme;

  static {
    delegate(this, NoteWidgetView);
  }
}
