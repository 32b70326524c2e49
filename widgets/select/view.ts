import type { Attributes } from '../../src/form/widget/attributes.js';
import { ChoiceWidgetView } from '../../src/view/choice-view.js';
import { select } from '../../templates/choices/select.js';
import type { SelectWidget } from './widget.js';

export default class SelectWidgetView extends ChoiceWidgetView<SelectWidget> {
  static override templates = { select };

  override ownAttributes(): Attributes {
    const { widget, field } = this;
    return { multiple: widget.isMultiple(field), size: widget.options.size };
  }
}
