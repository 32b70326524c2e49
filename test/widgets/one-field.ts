// A form with the one field `x`.
import { mapping, type SchemaFormElement, type SchemaNode } from 'limone-forms';
import { expect } from 'vitest';
import { fieldElement, mount, shownErrors, submit } from '../support/forms.js';

export function mountOne(x: SchemaNode, properties?: Partial<SchemaFormElement>): Promise<SchemaFormElement> {
  return mount(mapping({ x }), properties);
}

/** Submits, and gives the field's value or the message beside it. */
export async function valueOf(element: SchemaFormElement): Promise<unknown> {
  const detail = await submit(element);
  return detail ? (detail.appstruct as { x: unknown }).x : { error: shownErrors(element).x };
}

export function inputsOf(element: SchemaFormElement): HTMLInputElement[] {
  return [...fieldElement(element, 'x').querySelectorAll('input')];
}

/** Sets the text of the field's controls in order. `undefined` leaves one as it is. */
export async function fillAll(element: SchemaFormElement, ...texts: (string | undefined)[]): Promise<void> {
  for (const [pos, control] of inputsOf(element).entries()) {
    if (texts[pos] === undefined) continue;
    control.value = texts[pos];
    control.dispatchEvent(new Event('input', { bubbles: true }));
    await element.updateComplete;
  }
}

export async function relabel(element: SchemaFormElement, lang: string): Promise<void> {
  element.lang = lang;
  await expect.poll(() => element.form.locale).toBe(lang);
  await element.updateComplete;
}
