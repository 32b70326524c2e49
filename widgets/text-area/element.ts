import { delegate } from '../../src/element/field/delegate.js';
import { WidgetElement } from '../../src/element/field/widget-element.js';
import TextAreaWidgetView from './view.js';
import type { TextAreaWidget } from './widget.js';

export default class TextAreaElement extends WidgetElement<TextAreaWidget> {
  static {
    delegate(this, TextAreaWidgetView);
  }
}
