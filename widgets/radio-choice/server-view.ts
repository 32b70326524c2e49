import RadioChoiceWidgetView from './view.js';

export default class RadioChoiceServerView extends RadioChoiceWidgetView {
  /** With no script, what clears the choice is one more radio button. */
  override get canClear(): boolean {
    return this.isClearable;
  }
}
