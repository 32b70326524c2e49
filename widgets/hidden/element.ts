import { delegate } from '../../src/element/field/delegate.js';
import { WidgetElement } from '../../src/element/field/widget-element.js';
import HiddenWidgetView from './view.js';
import type { HiddenWidget } from './widget.js';

export default class HiddenElement extends WidgetElement<HiddenWidget> {
  static {
    delegate(this, HiddenWidgetView);
  }
}
