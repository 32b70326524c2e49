import type { Form } from '../../../form/tree/form.js';
import { buttonOf } from './buttons.js';

/**
 * Makes a form's data what the field tree posts: canonical values between their markers. Controls that the page added
 * itself follow, so a native post and `new FormData(form)` need no hidden inputs.
 */
export function writeFormData(data: FormData, element: HTMLFormElement, form: Form): void {
  const all = (selector: string): Element[] => [...Element.prototype.querySelectorAll.call(element, selector)];
  const ours = new Set(all('.sf-field [name]').map((control) => control.getAttribute('name')));
  const taken = new Set(form.members.map(({ controlName }) => controlName));
  const names = new Map(
    all('[data-sf-button]').map((button) => [button.getAttribute('name'), buttonOf(form, button)?.name]),
  );
  const entries = [...data];
  for (const name of new Set(data.keys())) data.delete(name);
  for (const [name, value] of form.controls()) data.append(name, value);
  for (const [given, value] of entries) {
    const name = names.get(given) ?? given;
    if (!ours.has(given) && !(names.has(given) && taken.has(name))) data.append(name, value);
  }
}
