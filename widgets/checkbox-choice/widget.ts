import { type ChoiceListOptions, ChoiceWidget } from '../../src/form/widget/choices.js';
import type { Field } from '../../src/form/tree/field.js';
import { type Control, group } from '../../src/form/wire/peppercorn.js';

/** A checkbox for each choice. */
export class CheckboxChoiceWidget extends ChoiceWidget<ChoiceListOptions> {
  static override readonly optionNames: readonly string[] = ['inline'];
  override readonly tag: string = 'sf-checkbox-choice';
  override readonly template: string = 'checkboxChoice';
  override readonly frame: string = 'group';

  override isMultiple(): boolean {
    return true;
  }

  override controls(field: Field, name: string, pstruct: unknown): Control[] {
    return pstruct === undefined
      ? []
      : group(
          name,
          'sequence',
          this.chosen(field).map((value) => ['checkbox', value]),
        );
  }
}

export default CheckboxChoiceWidget;
