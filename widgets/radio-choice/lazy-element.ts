import { ChoiceElement } from '../../src/element/field/choice-element.js';
import { delegate, VIEW } from '../../src/element/field/delegate.js';
import RadioChoiceWidgetView from './view.js';
import type { RadioChoiceWidget } from './widget.js';

export default class RadioChoiceElement extends ChoiceElement<RadioChoiceWidget> {
  static {
    delegate(this, RadioChoiceWidgetView, ['canClear']);
  }

  declare readonly [VIEW]: RadioChoiceWidgetView;
  declare readonly canClear: RadioChoiceWidgetView['canClear'];

  constructor() {
    super();
    this.addEventListener('keydown', (event) => {
      const isOnRadio = (event.target as Element).matches('[type=radio]');
      if (!isOnRadio || !this.canClear || !['Delete', 'Backspace'].includes(event.key)) return;
      event.preventDefault();
      this.clear();
    });
  }

  /** Takes the choice back. Its radio button gets the focus, since the button that clears it goes. */
  clear(): void {
    const radio = this.querySelector<HTMLInputElement>(':checked');
    radio?.focus();
    this.choose([]);
  }

  /** The frame, which all widgets share, may be a user's template that knows nothing of radio buttons. */
  protected override updated(): void {
    const frame = this.querySelector('fieldset');
    for (const [name, value] of Object.entries(this[VIEW].groupAttributes)) {
      if (value) frame?.setAttribute(name, `${value}`);
      else frame?.removeAttribute(name);
    }
  }
}
