import WizardWidgetView from './view.js';

export default class WizardServerView extends WizardWidgetView {
  /** With no script all steps are in sight, so there is nothing to review. */
  override get reviewTitle(): undefined {
    return undefined;
  }
}
