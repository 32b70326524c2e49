import type { Notice } from '../../../templates/view.js';
import type { ContentLike } from '../../content/protocol.js';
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

/** Takes in what the fields' controls have reported by no event. */
export function readControls(form: Form): void {
  form.walk((field) => {
    if (field.widget.holds === 'value') (elementOf.get(field) as WidgetElement | undefined)?.sync();
  });
}

export function validateAll(form: Form): Outcome | Promise<Outcome> {
  readControls(form);
  return checkAll(form);
}

/** The `<form>` in the element. */
export const formElementOf = (host: Element): HTMLFormElement | null => host.querySelector('form.sf-form');
