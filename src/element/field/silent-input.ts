import type { Field } from '../../form/tree/field.js';
import { ChoiceWidget } from '../../form/widget/choices.js';
import type { FormViewElement } from '../form/form-view-element.js';

// A password manager or a script may write into a control and fire no event. Such input
// is told by a control showing something else than it did when it was last drawn or read. The field's own value would
// not tell, because a control may normalise what it is given.

export function nativeControls(element: Element): Element[] {
  return [...element.querySelectorAll(':is(input, select, textarea)[data-sf-control]')];
}

function stateOf(control: Element): unknown {
  if (control instanceof HTMLSelectElement)
    return JSON.stringify([...control.selectedOptions].map(({ value }) => value));
  const { type, checked, value } = control as HTMLInputElement;
  return type === 'checkbox' || type === 'radio' ? checked : value;
}

/** The page does not hear the event, or it might start a submit inside the one that is reading the controls. */
export function tell(listener: EventListenerObject, type: string, control: Element): void {
  const event = new Event(type);
  if (control.hasAttribute('data-sf-control'))
    listener.handleEvent(Object.defineProperty(event, 'target', { value: control }));
  // It belongs to another library's element, and the event stays in that one's shadow root.
  else control.dispatchEvent(event);
}

/** What the controls of a field show at one moment. */
export class ShownInput {
  #states: unknown[];
  readonly #pstruct: unknown;
  readonly #loads: number;

  constructor(
    readonly field: Field,
    private readonly controls: readonly Element[],
  ) {
    this.#states = controls.map(stateOf);
    this.#pstruct = field.pstruct;
    this.#loads = field.loads;
  }

  /** Whether the field still holds the value of that moment. */
  get isCurrent(): boolean {
    return this.field.pstruct === this.#pstruct && this.field.loads === this.#loads;
  }

  /** Makes up the events that were left out since that moment, so that the input takes the way of any other. */
  report(listener: EventListenerObject, except?: Element): void {
    const { field, controls } = this;
    // A value that the field has got since then is newer, and is about to be drawn.
    if (!this.isCurrent) return;
    const changed = controls.filter((control, pos) => control !== except && stateOf(control) !== this.#states[pos]);
    if (!changed.length || !field.attached) return;
    if (changed[0]!.closest<FormViewElement>('schema-form')?.isBeingRefilled) return;
    this.#states = controls.map(stateOf);
    for (const control of changed) {
      if (control.matches('[type=radio]:not(:checked)') && !this.#isCleared) continue;
      tell(listener, 'input', control);
      if (!control.matches(':focus')) tell(listener, 'change', control);
    }
  }

  /** No radio button is chosen, and the widget can read that. Otherwise the chosen one speaks for all. */
  get #isCleared(): boolean {
    return this.field.widget instanceof ChoiceWidget && !this.#states.includes(true);
  }
}
