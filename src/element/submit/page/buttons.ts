import type { Form } from '../../../form/tree/form.js';
import type { Button } from '../../../form/widget/button.js';

const SUBMIT_BUTTONS = 'button:not([type]),[type=submit]';

export function buttonOf(form: Form, element: Element | null | undefined): Button | undefined {
  return form.buttons[Number(element?.getAttribute('data-sf-button') ?? NaN)];
}

/** The second click of a double click sends nothing, wherever the first has landed and however fast it was answered. */
export function ignoreSecondClick(event: MouseEvent): void {
  if (event.detail > 1 && (event.target as Element).closest(SUBMIT_BUTTONS)) event.preventDefault();
}

/** Enter in a box presses a form's first submit button. Where that is Cancel, this presses the one that validates. */
export function submitByEnter(form: Form, event: KeyboardEvent): void {
  const { target } = event;
  const isBox = target instanceof HTMLInputElement && !/^(button|color|file|image|reset|submit)$/.test(target.type);
  if (event.key !== 'Enter' || event.isComposing || event.defaultPrevented || !isBox) return;
  const all = Element.prototype.querySelectorAll.call(event.currentTarget, SUBMIT_BUTTONS);
  const buttons = [...all] as HTMLElement[];
  if (!buttons[0] || !skipsValidation(form, buttons[0])) return;
  event.preventDefault();
  buttons.find((button) => !skipsValidation(form, button))?.click();
}

export function skipsValidation(form: Form, submitter: HTMLElement | null): boolean {
  return buttonOf(form, submitter)?.validate === false || !!submitter?.hasAttribute('formnovalidate');
}
