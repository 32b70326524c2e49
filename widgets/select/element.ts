import { ChoiceElement } from '../../src/element/field/choice-element.js';
import type { Attributes } from '../../src/form/widget/attributes.js';
import { select } from '../../templates/choices/select.js';
import type { SelectWidget } from './widget.js';

export default class SelectElement extends ChoiceElement<SelectWidget> {
  static override templates = { select };

  protected override ownAttributes(): Attributes {
    const { widget, field } = this;
    return { multiple: widget.isMultiple(field), size: widget.options.size };
  }

  /** A select may pick an option by itself as options come and go. */
  protected override updated(): void {
    const [control] = this.controls;
    if (control instanceof HTMLSelectElement && !control.multiple) control.value = [...this.chosen][0] ?? '';
  }
}
