// The controls that the page itself has put into the form's markup, beside the fields.

export type PageControl = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** By the prototype, as a control that is named "elements" hides the property. */
export function controlsIn(form: HTMLFormElement): PageControl[] {
  return [...(Reflect.get(HTMLFormElement.prototype, 'elements', form) as Iterable<PageControl>)];
}

export function ownControls(form: HTMLFormElement): PageControl[] {
  return controlsIn(form).filter((control) => !control.closest('.sf-field, [data-sf-button]'));
}

/** Those that break a constraint of HTML, such as `required`. */
export function invalidOwnControls(form: HTMLFormElement): PageControl[] {
  return ownControls(form).filter(({ willValidate, validity }) => willValidate && !validity.valid);
}

/** As a native reset does. That is not used, since it would empty the fields' controls as well. */
export function resetOwnControls(form: HTMLFormElement): void {
  for (const control of ownControls(form)) {
    if (control instanceof HTMLSelectElement) {
      for (const option of control.options) option.selected = option.defaultSelected;
    } else if (control instanceof HTMLInputElement && /checkbox|radio/.test(control.type)) {
      control.checked = control.defaultChecked;
    } else if ('defaultValue' in control) {
      if (control.value !== control.defaultValue) control.value = control.type === 'file' ? '' : control.defaultValue;
    } else {
      (control as { formResetCallback?(): void }).formResetCallback?.();
    }
  }
}
