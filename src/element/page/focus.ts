import type { Field } from '../../form/tree/field.js';
import type { Form } from '../../form/tree/form.js';
import { drawFirst } from '../slices/backlog.js';
import { dueUpdated } from './updates.js';

const NATIVE = 'input:not([type=hidden]), select, textarea, button, [contenteditable], [tabindex]';
const FOCUSABLE = `:is(${NATIVE}, [data-sf-adapted], [data-sf-control]:not(input)):not(:disabled)`;

/** Moves the focus to the first of an element's controls that takes it, and says whether one did. */
export function focusWithin(element: Element | null | undefined, first = '[data-sf-control]'): boolean {
  for (const selector of [`${first}[type=radio]:checked`, first, FOCUSABLE]) {
    for (const candidate of element?.querySelectorAll<HTMLElement>(selector) ?? []) {
      if (selector.endsWith(':checked') && candidate.closest('.sf-field') !== element) continue;
      candidate.focus();
      if ((candidate.getRootNode() as Document).activeElement === candidate) return true;
    }
  }
  return false;
}

/** The element that shows each field. */
export const elementOf = /* @__PURE__ */ new WeakMap<Field, HTMLElement & { reveal(member: Field): void }>();

/** A field's element. A group that has none, such as a table's row, is stood for by its first member that shows. */
export function focusTarget(field: Field): HTMLElement | undefined {
  const element = elementOf.get(field);
  if (element?.isConnected) return element;
  const first = field.members.find(
    ({ shown, viewOnly, widget, node }) => shown && !viewOnly && !node.typ.isNote && widget.frame !== 'bare',
  );
  return first && focusTarget(first);
}

/** Has a field and the groups around it drawn, ahead of whatever else a large form has left for later. */
export async function drawDownTo(field: Field): Promise<void> {
  if (field.parent) await drawDownTo(field.parent);
  await dueUpdated();
  while (drawFirst(field)) await dueUpdated();
}

/** Focuses the first field that asks for it, else the first of all if the form does. */
export async function autofocus(host: HTMLElement, form: Form): Promise<void> {
  let asked: Field | undefined;
  form.walk((field) => {
    const asks = (field.node as { autofocus?: unknown }).autofocus || field.widget.options.attributes?.autofocus;
    if (asks && field.visible) asked ??= field;
  });
  if (!asked && !host.autofocus && !form.options.autofocus) return;
  await drawDownTo(asked ?? form);
  ((asked && focusTarget(asked)) ?? host).focus();
}
