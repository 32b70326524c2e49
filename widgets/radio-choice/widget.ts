import { type ChoiceListOptions, ChoiceWidget } from '../../src/form/widget/choices.js';
import type { Field } from '../../src/form/tree/field.js';
import { type Control, group } from '../../src/form/wire/peppercorn.js';

/** A radio button for each choice. */
export class RadioChoiceWidget extends ChoiceWidget<ChoiceListOptions> {
  static override readonly optionNames: readonly string[] = ['inline'];
  override readonly tag: string = 'sf-radio-choice';
  override readonly template: string = 'radioChoice';
  override readonly frame: string = 'group';

  override isMultiple(): boolean {
    return false;
  }

  /** The buttons of a group share a name that no other group of the page has, which the markers put right. */
  override controls(field: Field, name: string): Control[] {
    return group(
      name,
      'rename',
      this.chosen(field).map((value) => [field.id, value]),
    );
  }
}

export default RadioChoiceWidget;
