import type { Notice } from '../../../templates/view.js';
import { type ContentLike, replaceValues } from '../../content/protocol.js';
import { checkAll, type Outcome } from '../../form/validation/checking.js';
import type { Form } from '../../form/tree/form.js';
import { settle } from '../../form/tree/change/loading.js';
import { attempt, Invalid } from '../../schema/read/invalid.js';
import { fire } from '../form/events.js';
import { elementOf } from '../page/focus.js';
import { buttonOf } from './form-data.js';
import { finish, isReleased, postNatively, reportInvalid } from './sending.js';
import type { WidgetElement } from '../field/widget-element.js';

/** What a submission needs of `<schema-form>`. */
export interface SubmissionHost extends HTMLElement {
  readonly form: Form;
  /** The content object that is being edited. */
  readonly content: ContentLike | undefined;
  busy: boolean;
  setNotice(key: string, notice?: () => Notice): void;
  /** Shows the summary of the messages that are on show, and moves the focus to it. */
  showSummary(): void;
}

/** Validates all fields, with what their controls have reported by no event. */
export function validateAll({ form }: SubmissionHost): Outcome | Promise<Outcome> {
  form.walk(
    (field) => void (field.widget.holds === 'value' && (elementOf.get(field) as WidgetElement | undefined)?.sync()),
  );
  return checkAll(form);
}

/** Handles the `submit` event of the `<form>`. */
export function submit(host: SubmissionHost, event: SubmitEvent): void {
  const { form } = host;
  const element = event.currentTarget as HTMLFormElement;
  const { submitter } = event;
  if (isReleased(element)) return;
  if (host.busy || form.options.disabled) return event.preventDefault();
  const button = buttonOf(form, submitter);
  const skips = skipsValidation(form, submitter);
  // Whatever goes wrong below, an unchecked form must not be posted.
  let goesOn = false;
  try {
    host.setNotice('failure');
    const outcome = skips ? { value: undefined } : validateAll(host);
    if (outcome instanceof Promise) void afterChecks(outcome);
    else goesOn = conclude(outcome);
  } finally {
    if (!goesOn) event.preventDefault();
  }

  async function afterChecks(checks: Promise<Outcome>): Promise<void> {
    host.busy = true;
    const outcome = await checks.finally(() => (host.busy = false));
    if (host.form === form && conclude(outcome)) setTimeout(postNatively, 0, element, submitter);
  }

  /** Returns whether the browser should post now. */
  function conclude(outcome: Outcome): boolean {
    const content = outcome && !skips ? attempt(() => toContent(host, outcome.value)) : undefined;
    if (content instanceof Invalid) form.setErrors(content);
    if (!outcome || content instanceof Invalid) return (reportInvalid(host), false);
    const waits: PromiseLike<unknown>[] = [];
    let isDispatching = true;
    form.delivered = form.options.ajax ? undefined : form.revision;
    const proceeds = fire(host, 'form-submit', {
      appstruct: outcome.value,
      cstruct: form.cstruct,
      button: button?.name ?? submitter?.getAttribute('name') ?? undefined,
      ...(content && { content }),
      waitUntil(promise) {
        if (!isDispatching) throw new Error('Call waitUntil() while form-submit is being handled, before any await.');
        waits.push(promise);
        form.delivered = undefined;
      },
    });
    isDispatching = false;
    const { action, ajax, method } = form.options;
    // The method "dialog" closes the dialog around the form, and goes nowhere.
    const isNative = action !== undefined || method?.toLowerCase() === 'dialog';
    const then = !proceeds ? undefined : ajax ? 'fetch' : isNative ? 'post' : undefined;
    if (!waits.length && then !== 'fetch') return then === 'post';
    host.busy = true;
    void finish(host, { form, element, submitter, waits, then, skips });
    return false;
  }
}

function toContent({ form, content }: SubmissionHost, appstruct: unknown): ContentLike | undefined {
  if (!content) return form.contentType?.fromAppstruct(appstruct as never);
  content[replaceValues](appstruct);
  settle(form);
  return content;
}

/** Enter in a box presses a form's first submit button. Where that is Cancel, this presses the one that validates. */
export function submitByEnter(form: Form, event: KeyboardEvent): void {
  const { target } = event;
  const isBox = target instanceof HTMLInputElement && !/^(button|color|file|image|reset|submit)$/.test(target.type);
  if (event.key !== 'Enter' || event.isComposing || event.defaultPrevented || !isBox) return;
  const all = Element.prototype.querySelectorAll.call(event.currentTarget, 'button:not([type]),[type=submit]');
  const buttons = [...all] as HTMLElement[];
  if (!buttons[0] || !skipsValidation(form, buttons[0])) return;
  event.preventDefault();
  buttons.find((button) => !skipsValidation(form, button))?.click();
}

function skipsValidation(form: Form, submitter: HTMLElement | null): boolean {
  return buttonOf(form, submitter)?.validate === false || !!submitter?.hasAttribute('formnovalidate');
}
