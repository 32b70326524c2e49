// What tests of the upgrade share. In these pages the tags are defined, so a script that is late is a schema that is.
import { fixtureSync } from '@open-wc/testing';
import { Form, type FormOptions, type SchemaFormElement } from 'limone-forms';
import { renderForm } from 'limone-forms/server';
import { expect, vi } from 'vitest';

export const isNative = (host: Element): boolean => !!host.querySelector('[data-sf-server]');

export function insert(html: string): SchemaFormElement {
  return fixtureSync<HTMLElement>(`<div>${html}</div>`).querySelector('schema-form')!;
}

/** Shows a form as a server draws it. It stays so until `upgrade` is called. */
export async function drawNative(form: Form): Promise<SchemaFormElement> {
  const host = insert(await renderForm(form, { schema: false }));
  await host.updateComplete;
  return host;
}

export async function upgraded(host: SchemaFormElement): Promise<SchemaFormElement> {
  await vi.waitFor(() => expect(isNative(host)).toBe(false), { interval: 10, timeout: 10_000 });
  await host.updateComplete;
  return host;
}

/** A form that is native, and what gives it its schema. */
export async function late(schema: unknown, options?: FormOptions) {
  const host = await drawNative(new Form(schema as never, options));
  const arrive = () => Object.assign(host, { schema }).updateComplete;
  return { host, arrive, upgrade: () => arrive().then(() => upgraded(host)) };
}

/** The control of that name in the form that is on show. */
export function box(host: Element, name: string, pos = 0): HTMLInputElement {
  const root = host.querySelector('.sf-root:not([hidden])')!;
  return root.querySelectorAll<HTMLInputElement>(`[data-sf-control][name="${name}"]`)[pos]!;
}

/** Types as far as the page can tell, and leaves the focus in the box. */
export function write(control: HTMLInputElement, text: string, init?: InputEventInit): void {
  control.focus();
  control.value = text;
  control.dispatchEvent(new InputEvent('input', { bubbles: true, ...init }));
}

export const postOf = (host: Element, button?: Element | null): FormData =>
  new FormData(host.querySelector('form')!, button as HTMLElement);
