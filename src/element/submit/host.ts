import type { Notice } from '../../../templates/view.js';
import type { ContentLike } from '../../content/protocol.js';
import type { Form } from '../../form/tree/form.js';
import { checkAll, type Outcome } from '../../form/validation/checking.js';
import type { WidgetElement } from '../field/widget-element.js';
import { fire } from '../form/events.js';
import { elementOf } from '../page/focus.js';

/** What a submit needs of `<schema-form>`. */
export interface SubmitHost extends HTMLElement {
  readonly form: Form;
  /** The content object that is being edited. */
  readonly content: ContentLike | undefined;
  busy: boolean;
  setNotice(key: string, notice?: () => Notice): void;
  /** Shows the summary of the messages that are on show, and moves the focus to it. */
  showSummary(): void;
}

/** Validates all fields, with what their controls have reported by no event. */
export function validateAll(form: Form): Outcome | Promise<Outcome> {
  form.walk((field) => {
    if (field.widget.holds === 'value') (elementOf.get(field) as WidgetElement | undefined)?.sync();
  });
  return checkAll(form);
}

export function reportInvalid(host: SubmitHost): void {
  const { error, errors } = host.form;
  // There is none if the form was edited while its async checks ran.
  if (!error) return;
  host.showSummary();
  fire(host, 'form-invalid', { error, errors });
}

export function reportFailure(host: SubmitHost, cause: unknown, retry: () => void): void {
  const { form } = host;
  host.setNotice('failure', () => ({
    kind: 'error',
    text: form.format('The form could not be sent. What you entered is still here.'),
    action: { title: form.format('Try again'), run: retry },
  }));
  fire(host, 'form-failure', { cause });
}
