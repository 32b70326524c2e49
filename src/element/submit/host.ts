import type { Notice } from '../../../templates/view.js';
import type { ContentLike } from '../../content/protocol.js';
import type { Field } from '../../form/tree/field.js';
import type { Form } from '../../form/tree/form.js';
import { checkAll, type Outcome } from '../../form/validation/checking.js';
import type { WidgetElement } from '../field/widget-element.js';
import { elementOf } from '../page/focus.js';

/** What a submit needs of `<schema-form>`. */
export interface SubmitHost extends HTMLElement {
  readonly form: Form;
  /** The content object that is being edited. */
  readonly content: ContentLike | undefined;
  /** What to show once the form has been saved. `''` stands for the built-in words. */
  readonly successMessage?: string;
  busy: boolean;
  setNotice(key: string, notice?: () => Notice): void;
  /** Shows the summary of the messages that are on show, and moves the focus to it. */
  showSummary(): void;
}

const drawnBy = (field: Field): WidgetElement | undefined =>
  field.widget.holds === 'value' ? (elementOf.get(field) as WidgetElement | undefined) : undefined;

/** Takes in what was written into the controls with no event. It does not disturb a person who is typing. */
export function readSilentInput(form: Form): void {
  form.walk((field) => drawnBy(field)?.readSilentInput());
}

/** Takes in all that a field's controls hold, also what is unfinished, such as half a date or a search. */
export function readField(field: Field): void {
  const element = drawnBy(field);
  element?.readSilentInput();
  element?.sync();
}

export function readControls(form: Form): void {
  form.walk(readField);
}

export function validateAll(form: Form): Outcome | Promise<Outcome> {
  readControls(form);
  return checkAll(form);
}

/** The `<form>` that the element has drawn. */
export const formElementOf = (host: Element): HTMLFormElement | null =>
  host.querySelector('form.sf-form:not([data-sf-server] > *)');
