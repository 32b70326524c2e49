// Reads and writes what native controls hold.

export type NativeControl = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

type Input<Type> = HTMLInputElement & { type: Type };

export const NATIVE = 'input:not([type=hidden], [type=submit], [type=button], [type=reset]), select, textarea';

export const isBox = (control: Element): control is Input<'checkbox' | 'radio'> =>
  control.matches('[type=checkbox], [type=radio]');

export const isFileInput = (control: Element): control is Input<'file'> => control.matches('input[type=file]');

/** Equal for two controls that hold the same. */
export function stateOf(control: NativeControl): unknown[] {
  if (control instanceof HTMLSelectElement) return [...control.selectedOptions].map(({ value }) => value);
  if (isFileInput(control)) return [...(control.files ?? [])];
  return [isBox(control) ? control.checked : control.value];
}

/** What the control held as the browser read the HTML, which may have trimmed its text or picked its first option. */
export function stateAsDrawn(control: NativeControl): unknown[] {
  if (isBox(control)) return [control.defaultChecked];
  if (isFileInput(control)) return [];
  if ('defaultValue' in control && control.value === control.defaultValue) return [control.value];
  const form = control.ownerDocument.createElement('form');
  const copy = form.appendChild(control.cloneNode(true) as NativeControl);
  HTMLFormElement.prototype.reset.call(form);
  return stateOf(copy);
}

export const isSameState = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((part, pos) => part === b[pos]);

/** Whether a person, a script or the browser has put something else into it than the server did. */
export const isChanged = (control: NativeControl): boolean => !isSameState(stateOf(control), stateAsDrawn(control));

/** Whether one control can hold what another does. */
export function isSameKind(control: NativeControl, other: Element | undefined): other is NativeControl {
  return other?.localName === control.localName && [isBox, isFileInput].every((is) => is(control) === is(other));
}

export function copyState(from: NativeControl, to: NativeControl): void {
  const state = stateOf(from);
  if (to instanceof HTMLSelectElement) {
    for (const option of to.options) option.selected = state.includes(option.value);
  } else if (isFileInput(to)) {
    // A list of its own, or emptying one input would empty the other.
    const transfer = new DataTransfer();
    for (const file of state) transfer.items.add(file as File);
    to.files = transfer.files;
  } else if (isBox(to)) to.checked = state[0] as boolean;
  else to.value = from.value;
}
