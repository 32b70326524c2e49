import { WidgetElement } from '../../src/element/field/widget-element.js';
import type { Attributes } from '../../src/form/widget/attributes.js';
import { hidden } from '../../templates/controls/hidden.js';
import type { HiddenWidget } from './widget.js';

export default class HiddenElement extends WidgetElement<HiddenWidget> {
  static override templates = { hidden, 'readonly/hidden': hidden };

  protected override ownAttributes(): Attributes {
    return {
      'aria-required': undefined,
      'aria-invalid': undefined,
      'aria-describedby': undefined,
      readonly: undefined,
    };
  }
}
