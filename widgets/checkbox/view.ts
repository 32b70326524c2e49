import type { Attributes } from '../../src/form/widget/attributes.js';
import { WidgetView } from '../../src/view/widget-view.js';
import { checkbox, checkboxItem } from '../../templates/choices/checkbox.js';
import type { CheckboxWidget } from './widget.js';

export default class CheckboxWidgetView extends WidgetView<CheckboxWidget> {
  static override templates = { checkbox, checkboxItem };

  get isTicked(): boolean {
    return this.field.pstruct === this.widget.trueVal;
  }

  override get text(): string {
    return this.isTicked ? this.self.t('Yes') : this.self.t('No');
  }

  override attributesFor(): Attributes {
    const given = super.attributesFor();
    return this.field.locked ? { ...given, readonly: undefined, 'aria-readonly': 'true' } : given;
  }
}
