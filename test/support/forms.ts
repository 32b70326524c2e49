// What tests of forms in a browser share.
import { fixture, html } from '@open-wc/testing';
import 'limone-forms';
import type { FormSubmitDetail, SchemaFormElement } from 'limone-forms';

/** Shows a schema, in an element that has these properties, and waits until it is drawn. */
export async function mount(schema: unknown, properties: Partial<SchemaFormElement> = {}): Promise<SchemaFormElement> {
  const element = await fixture<SchemaFormElement>(html`<schema-form lang="en"></schema-form>`);
  await Object.assign(element, { schema }, properties).updateComplete;
  return element;
}

/** Waits for what follows an event: the check on leaving a field, and the drawing. */
export async function settled(element: SchemaFormElement): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve));
  await element.updateComplete;
}

/** The element of the field at a dotted path, where rows are numbered. */
export function fieldElement(element: SchemaFormElement, path: string): HTMLElement {
  const field = element.form.get(path);
  const found = [...element.querySelectorAll<HTMLElement & { field?: unknown }>('.sf-field')];
  const match = found.find((candidate) => candidate.field === field);
  if (!match) throw new Error(`"${path}" is not shown.`);
  return match;
}

/** The first control of the field at a dotted path. */
export function controlOf(element: SchemaFormElement, path: string): HTMLInputElement {
  return fieldElement(element, path).querySelector('input:not([type=hidden]), select, textarea')!;
}

/** The button whose accessible name starts so. */
export function buttonNamed(within: Element, name: string): HTMLButtonElement {
  const buttons = [...within.querySelectorAll('button')];
  const match = buttons.find((button) => (button.ariaLabel ?? button.textContent).trim().startsWith(name));
  if (!match) throw new Error(`No button is named "${name}".`);
  return match;
}

/** Replaces a control's text as a script or autofill would. Much faster than real keys, above all in Firefox. */
export async function setText(element: SchemaFormElement, path: string, text: string): Promise<void> {
  const control = controlOf(element, path);
  control.value = text;
  control.dispatchEvent(new Event('input', { bubbles: true }));
  await element.updateComplete;
}

/** Submits, and gives the event's detail, or `undefined` if the form is invalid. */
export async function submit(element: SchemaFormElement): Promise<FormSubmitDetail | undefined> {
  const listening = new AbortController();
  const outcome = new Promise<FormSubmitDetail | undefined>((resolve) => {
    element.addEventListener('form-submit', (event) => resolve(event.detail), listening);
    element.addEventListener('form-invalid', () => resolve(undefined), listening);
  });
  element.querySelector('form')!.requestSubmit();
  const detail = await outcome;
  listening.abort();
  await element.updateComplete;
  return detail;
}

/** The messages on screen, by the dotted path of the field that they stand beside. */
export function shownErrors(element: SchemaFormElement): Record<string, string> {
  return Object.fromEntries(
    [...element.querySelectorAll('.sf-field .sf-error')].map((error) => [
      error.closest<HTMLElement & { field: { path: unknown[] } }>('.sf-field')!.field.path.join('.'),
      error.textContent.trim(),
    ]),
  );
}

/** What the browser would post, less `_charset_` and `__formid__`. */
export function posted(element: SchemaFormElement): [string, FormDataEntryValue][] {
  return [...new FormData(element.querySelector('form')!)].filter(([name]) => !/^(_charset_|__formid__)$/.test(name));
}
