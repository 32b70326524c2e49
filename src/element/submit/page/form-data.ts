import type { Form } from '../../../form/tree/form.js';
import { buttonOf } from './buttons.js';
import { ownControls } from './own-controls.js';

type Entry = [name: string, value: FormDataEntryValue];

/**
 * Makes a form's data what the field tree posts: canonical values between their markers. Controls that the page added
 * itself follow, so a native post and `new FormData(form)` need no hidden inputs.
 */
export function writeFormData(data: FormData, element: HTMLFormElement, form: Form): void {
  const all = (selector: string): Element[] => [...Element.prototype.querySelectorAll.call(element, selector)];
  const taken = new Set(form.members.map(({ controlName }) => controlName));
  const buttonNames = new Map(
    all('[data-sf-button]').map((button) => [button.getAttribute('name'), buttonOf(form, button)?.name]),
  );
  const entries = withoutFields([...data], all('.sf-field [name]'), ownControls(element));
  for (const name of new Set(data.keys())) data.delete(name);
  for (const [name, value] of form.controls()) data.append(name, value);
  for (const [given, value] of entries) {
    const name = buttonNames.get(given) ?? given;
    if (!(buttonNames.has(given) && taken.has(name))) data.append(name, value);
    // Under the field's name it would replace the field's value, and with no name a server would take Cancel for a save.
    else if (form.buttons.some((one) => one.name === name && !one.validate)) data.append(`sf-${name}`, value);
  }
}

/** The entries that the fields' controls did not make. Where the page's own share a name with them, values tell. */
function withoutFields(entries: Entry[], ofFields: readonly Element[], ofPage: readonly Element[]): Entry[] {
  const nameOf = (control: Element): string | null => control.getAttribute('name');
  const [fieldNames, pageNames] = [new Set(ofFields.map(nameOf)), new Set(ofPage.map(nameOf))];
  const kept = entries.filter(([name]) => !fieldNames.has(name) || pageNames.has(name));
  for (const control of ofFields.filter((one) => pageNames.has(nameOf(one)))) {
    for (const isOwn of valuesPostedBy(control)) {
      const pos = kept.findIndex(([name, value]) => name === nameOf(control) && isOwn(value));
      if (pos >= 0) kept.splice(pos, 1);
    }
  }
  return kept;
}

/** A test for each value that a control posts. */
function valuesPostedBy(control: Element): ((value: FormDataEntryValue) => boolean)[] {
  const { type, checked, value: held } = control as HTMLInputElement;
  if (control.matches(':disabled, button') || (/checkbox|radio/.test(type) && !checked)) return [];
  // A field takes the files out of its input, which then posts one with no name.
  if (type === 'file') return [(value) => value instanceof File && !value.name];
  const texts = control instanceof HTMLSelectElement ? [...control.selectedOptions].map(({ value }) => value) : [held];
  return texts.map((text) => (value) => value === text);
}
