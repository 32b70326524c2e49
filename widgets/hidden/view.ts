import type { Attributes } from '../../src/form/widget/attributes.js';
import { WidgetView } from '../../src/view/widget-view.js';
import { hidden } from '../../templates/controls/hidden.js';
import type { HiddenWidget } from './widget.js';

export default class HiddenWidgetView extends WidgetView<HiddenWidget> {
  static override templates = { hidden, 'readonly/hidden': hidden };

  override ownAttributes(): Attributes {
    return {
      'aria-required': undefined,
      'aria-invalid': undefined,
      'aria-describedby': undefined,
      readonly: undefined,
    };
  }
}
