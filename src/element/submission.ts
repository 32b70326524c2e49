import type { Notice } from '../../templates/view.js';
import { type ContentLike, replaceValues } from '../content/protocol.js';
import { checkAll, type Outcome } from '../form/checking.js';
import type { Form } from '../form/form.js';
import { settle } from '../form/loading.js';
import { attempt, Invalid } from '../schema/invalid.js';
import { fire } from './events.js';
import { elementOf } from './focus.js';
import { buttonOf } from './posting.js';
import type { WidgetElement } from './widget-element.js';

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

export function reportInvalid(host: SubmissionHost): void {
  const { error, errors } = host.form;
  // There is none if the form was edited while its async checks ran.
  if (!error) return;
  host.showSummary();
  fire(host, 'form-invalid', { error, errors });
}

let released: HTMLFormElement | undefined;

/** Has the browser post a form that has passed already. It must not be called during a `submit` event. */
export function postNatively(element: HTMLFormElement, submitter: HTMLElement | null): void {
  released = element;
  element.requestSubmit(submitter?.isConnected ? submitter : null);
  released = undefined;
}

/** Handles the `submit` event of the `<form>`. */
export function submit(host: SubmissionHost, event: SubmitEvent): void {
  const { form } = host;
  const element = event.currentTarget as HTMLFormElement;
  const { submitter } = event;
  if (released === element) return;
  if (host.busy || form.options.disabled) return event.preventDefault();
  const button = buttonOf(form, submitter);
  const skips = button ? !button.validate : !!submitter?.hasAttribute('formnovalidate');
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
    const proceeds = fire(host, 'form-submit', {
      appstruct: outcome.value,
      cstruct: form.cstruct,
      button: button?.name ?? submitter?.getAttribute('name') ?? undefined,
      ...(content && { content }),
      waitUntil(promise) {
        if (!isDispatching) throw new Error('Call waitUntil() while form-submit is being handled, before any await.');
        waits.push(promise);
      },
    });
    isDispatching = false;
    const { action, ajax } = form.options;
    const then = !proceeds ? undefined : ajax ? 'fetch' : action === undefined ? undefined : 'post';
    if (!waits.length && then !== 'fetch') return then === 'post';
    host.busy = true;
    const results = Promise.allSettled(waits);
    const { revision } = form;
    import('./sending.js').then(
      ({ finish }) => finish(host, { form, element, submitter, results, then, revision, skips }),
      (cause) => offerRetry(host, element, submitter, cause),
    );
    return false;
  }
}

function toContent({ form, content }: SubmissionHost, appstruct: unknown): ContentLike | undefined {
  if (!content) return form.contentType?.fromAppstruct(appstruct as never);
  content[replaceValues](appstruct);
  settle(form);
  return content;
}

export function offerRetry(
  host: SubmissionHost,
  element: HTMLFormElement,
  submitter: HTMLElement | null,
  cause: unknown,
): void {
  const t = (text: string): string => host.form.format(text);
  const run = (): void => {
    // The notice is about to go, and the focus must not go with it.
    submitter?.focus();
    element.requestSubmit(submitter?.isConnected ? submitter : null);
  };
  host.busy = false;
  host.setNotice('failure', () => ({
    kind: 'error',
    text: t('The form could not be sent. What you entered is still here.'),
    action: { title: t('Try again'), run },
  }));
  fire(host, 'form-failure', { cause });
}
