import type { Attributes } from '../../src/form/widget/attributes.js';
import type { Choice } from '../../src/schema/rules/choice-list.js';
import { ChoiceWidgetView } from '../../src/view/choice-view.js';
import type { Shown } from '../../src/view/widget-view.js';
import { combobox, type ComboboxView } from '../../templates/choices/combobox.js';
import { listbox } from '../../templates/choices/listbox.js';
import { ListboxContent } from './listbox-view.js';
import type { ComboboxWidget } from './widget.js';

export default class ComboboxWidgetView
  extends ChoiceWidgetView<ComboboxWidget>
  implements Shown<ComboboxView, 'listbox' | 'unpick'>
{
  static override templates = { combobox, listbox };

  readonly listbox = new ListboxContent(this);
  /** What is being typed, until the field has it. */
  query: string | undefined;

  get isMultiple(): boolean {
    return this.widget.isMultiple(this.field);
  }

  /** Text that names no choice: being typed, or left in the box. */
  get looseText(): string | undefined {
    const { problem, typed } = this.field;
    return this.query ?? (problem && (typed?.shown as string | undefined));
  }

  get boxText(): string {
    return this.looseText ?? (this.isMultiple ? '' : this.self.text);
  }

  get chips(): readonly Choice[] {
    return this.isMultiple ? this.self.picked : [];
  }

  override ownAttributes(): Attributes {
    const { describedBy, field } = this.self;
    const [first] = this.self.offered;
    return {
      ...this.self.listbox.attributes,
      spellcheck: 'false',
      autocapitalize: 'none',
      placeholder: first && !first.value ? first.label : undefined,
      // The box of a multiple combobox is empty, so what is chosen has to be said with it.
      'aria-describedby': this.self.chips.length ? `${describedBy ?? ''} ${field.id}-chips`.trim() : describedBy,
    };
  }

  override attributesFor(): Attributes {
    return { ...super.attributesFor(), readonly: this.field.locked, 'aria-readonly': undefined };
  }
}
