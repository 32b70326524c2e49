import { type ChoiceOptions, ChoiceWidget } from '../../src/form/widget/choices.js';

export interface SelectOptions extends ChoiceOptions {
  /** By default `true` for a set, list or sequence. */
  multiple?: boolean;
  /** How many choices show at once. */
  size?: number;
}

/** The browser's own list of choices. */
export class SelectWidget extends ChoiceWidget<SelectOptions> {
  static override readonly optionNames: readonly string[] = ['multiple', 'size'];
  override readonly tag: string = 'sf-select';
  override readonly template: string = 'select';
}

export default SelectWidget;
