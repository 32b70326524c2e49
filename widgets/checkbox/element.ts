import { type ControlElement, WidgetElement } from '../../src/element/field/widget-element.js';
import type { Attributes } from '../../src/form/widget/attributes.js';
import { checkbox, checkboxItem } from '../../templates/choices/checkbox.js';
import type { CheckboxWidget } from './widget.js';

export default class CheckboxElement extends WidgetElement<CheckboxWidget> {
  static override templates = { checkbox, checkboxItem };

  get #isTicked(): boolean {
    return this.field.pstruct === this.widget.trueVal;
  }

  override get text(): string {
    return this.#isTicked ? this.t('Yes') : this.t('No');
  }

  override attributesFor(): Attributes {
    const given = super.attributesFor();
    return this.field.locked ? { ...given, readonly: undefined, 'aria-readonly': 'true' } : given;
  }

  protected override read({ checked }: ControlElement): void {
    if (checked !== this.#isTicked) this.enter(checked ? this.widget.trueVal : undefined);
  }
}
