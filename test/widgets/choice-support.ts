import type { SchemaFormElement } from 'limone-forms';
import { controlOf, fieldElement, settled } from '../support/forms.js';

const textsOf = (elements: Iterable<Element>): string[] => [...elements].map(({ textContent }) => textContent.trim());

/** The options in the open list of a combobox or an autocomplete. */
export function listed(within: Element): string[] {
  return textsOf(within.querySelectorAll(':popover-open [role=option]'));
}

export function activeOption(box: Element): HTMLElement | null {
  return (box.getRootNode() as Document).getElementById(box.getAttribute('aria-activedescendant') ?? '');
}

/** Sends keys as events, which is much faster than pressing them. Says whether the last one was taken. */
export async function press(
  form: SchemaFormElement,
  box: Element,
  ...keys: (string | KeyboardEventInit)[]
): Promise<boolean> {
  let isTaken = false;
  for (const key of keys) {
    const init = typeof key === 'string' ? { key } : key;
    isTaken = !box.dispatchEvent(new KeyboardEvent('keydown', { bubbles: true, cancelable: true, ...init }));
    await form.updateComplete;
  }
  return isTaken;
}

/** The labels that any choice widget offers. */
export async function offered(form: SchemaFormElement, path: string): Promise<string[]> {
  const element = fieldElement(form, path);
  const box = element.querySelector('[role=combobox]');
  if (!box) return textsOf(element.querySelectorAll('option, .sf-choice')).filter(Boolean);
  await press(form, box, { key: 'ArrowDown', altKey: true });
  const labels = listed(element);
  await press(form, box, 'Escape');
  return labels;
}

/** The labels that any choice widget shows as chosen. */
export function shownAsChosen(form: SchemaFormElement, path: string): string[] {
  const element = fieldElement(form, path);
  const box = element.querySelector<HTMLInputElement>('[role=combobox]');
  const labels = textsOf(element.querySelectorAll('option:checked, .sf-choice:has(:checked), .sf-chip bdi'));
  return [...labels, box?.value ?? ''].filter(Boolean);
}

/** Picks by its label in any choice widget. */
export async function pick(form: SchemaFormElement, path: string, label: string): Promise<void> {
  const element = fieldElement(form, path);
  const box = element.querySelector('[role=combobox]');
  if (box && !listed(element).length) await press(form, box, { key: 'ArrowDown', altKey: true });
  const all = [...element.querySelectorAll<HTMLElement>('option, .sf-choice, [role=option]')];
  const match = all.find(({ textContent }) => textContent.trim() === label);
  if (!match) throw new Error(`"${path}" does not offer "${label}".`);
  if (match instanceof HTMLOptionElement) {
    match.selected = true;
    controlOf(form, path).dispatchEvent(new Event('change', { bubbles: true }));
  } else match.click();
  await settled(form);
}

export interface Call<T> {
  given: T;
  signal: AbortSignal;
  resolve(reply: readonly string[]): void;
  reject(error: Error): void;
}

/** A loader that answers when the test says so. */
export function manualLoader<T>(): [
  Call<T>[],
  (given: T, context: { signal: AbortSignal }) => Promise<readonly string[]>,
] {
  const calls: Call<T>[] = [];
  return [
    calls,
    (given, { signal }) => new Promise((resolve, reject) => calls.push({ given, signal, resolve, reject })),
  ];
}
