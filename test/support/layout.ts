// What tests of layouts and rows share.
import { Form, type SchemaFormElement } from 'limone-forms';
import { expect } from 'vitest';
import { buttonNamed, posted, settled, submit } from './forms.js';

export async function press(element: SchemaFormElement, name: string, within: Element = element): Promise<void> {
  const button = buttonNamed(within, name);
  button.focus();
  button.click();
  await settled(element);
}

export const announced = (element: SchemaFormElement): string => element.querySelector('[data-sf-live]')!.textContent;

export const textsOf = (element: Element, selector: string): string[] =>
  [...element.querySelectorAll(selector)].map(({ textContent }) => textContent.trim().replace(/\s+/g, ' '));

/** Submits a valid form, and checks that a server makes the same of the post. */
export async function submitted(element: SchemaFormElement): Promise<unknown> {
  const { appstruct } = (await submit(element))!;
  expect(new Form(element.form.node).validate(posted(element))).toEqual(appstruct);
  return appstruct;
}
