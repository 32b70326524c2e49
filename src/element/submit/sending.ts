import type { Field } from '../../form/tree/field.js';
import type { Form } from '../../form/tree/form.js';
import { settle } from '../../form/tree/change/loading.js';
import type { Errors } from '../../form/validation/messages.js';
import { isRecord } from '../../schema/values/data.js';
import { Invalid } from '../../schema/read/invalid.js';
import { fire } from '../form/events.js';
import type { SubmissionHost } from './submission.js';

// What follows a valid submit that takes time. It is not loaded on demand, as it has to work when the network does not.

export interface Sending {
  form: Form;
  element: HTMLFormElement;
  submitter: HTMLElement | null;
  /** What the handlers gave to `waitUntil`. */
  waits: readonly PromiseLike<unknown>[];
  /** What the form itself does once they have succeeded. */
  then: 'fetch' | 'post' | undefined;
  /** The button skips validation. */
  skips: boolean;
}

export function reportInvalid(host: SubmissionHost): void {
  const { error, errors } = host.form;
  // There is none if the form was edited while its async checks ran.
  if (!error) return;
  host.showSummary();
  fire(host, 'form-invalid', { error, errors });
}

let released: HTMLFormElement | undefined;

export const isReleased = (element: HTMLFormElement): boolean => released === element;

/** Has the browser post a form that has passed already. It must not be called during a `submit` event. */
export function postNatively(element: HTMLFormElement, submitter: HTMLElement | null): void {
  released = element;
  element.requestSubmit(submitter?.isConnected ? submitter : null);
  released = undefined;
}

function offerRetry(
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

async function send({ form, element, submitter }: Sending): Promise<Response> {
  const action = submitter?.getAttribute('formaction') ?? form.options.action;
  const method = submitter?.getAttribute('formmethod') ?? form.options.method ?? 'post';
  const data = new FormData(element, submitter?.isConnected ? submitter : null);
  const pairs = [...data];
  const hasFiles = pairs.some(([, value]) => value instanceof Blob);
  const texts = new URLSearchParams(pairs.map(([name, value]) => [name, value instanceof File ? value.name : value]));
  const url = new URL(action || location.href, document.baseURI);
  const isGet = method.toLowerCase() === 'get';
  if (isGet) url.search = `${texts}`;
  const headers = { accept: 'application/json, */*;q=0.5', 'accept-language': form.locale.replace(/[^\w-]/g, '') };
  return fetch(url, { method: method.toUpperCase(), headers, body: isGet ? undefined : hasFiles ? data : texts });
}

/** The messages that a result or a failure carries, if it does. */
async function errorsIn(result: unknown): Promise<Errors | Invalid | undefined> {
  if (result instanceof Invalid) return result;
  const isRefusal = result instanceof Response && result.status >= 400 && result.status < 500;
  const body: unknown = isRefusal
    ? await result
        .clone()
        .json()
        .catch(() => undefined)
    : result;
  const errors = (body as { errors?: unknown } | undefined)?.errors;
  const texts = isRecord(errors) ? Object.values(errors).flat() : [];
  return texts.length && texts.every((text) => typeof text === 'string') ? (errors as Errors) : undefined;
}

/**
 * A person may go on working while a reply is awaited. This gives a function that moves the reply's messages along with
 * their rows, and drops those about what has been changed or removed since.
 */
function followEdits(form: Form): (errors: Errors | Invalid) => Errors {
  const sent = new Map<string, [Field, unknown]>();
  form.walk((field) => void (field.visible && sent.set(field.path.join('.'), [field, field.pstruct])));
  return (errors) => {
    const byPath = errors instanceof Invalid ? errors.asdict({ translate: (text) => form.format(text) }) : errors;
    const entries = Object.entries(byPath).flatMap(([path, texts]) => {
      const [field, pstruct] = sent.get(path) ?? [];
      if (!field) return [[path, texts]];
      return field.visible && field.pstruct === pstruct ? [[field.path.join('.'), texts]] : [];
    });
    return Object.fromEntries(entries) as Errors;
  };
}

export async function finish(host: SubmissionHost, sending: Sending): Promise<void> {
  const { form, element, submitter, then } = sending;
  const { revision } = form;
  const isUnchanged = (): boolean => form.revision === revision;
  const current = followEdits(form);
  let result: unknown;

  /** Returns whether all succeeded. If not, it has shown why. */
  const judge = async (results: PromiseSettledResult<unknown>[]): Promise<boolean> => {
    for (const settled of results) {
      result = settled.status === 'fulfilled' ? settled.value : settled.reason;
      const errors = await errorsIn(result);
      if (host.form !== form) return (host.busy = false);
      if (errors) {
        host.busy = false;
        form.setErrors(isUnchanged() ? errors : current(errors));
        if (form.errorCount) reportInvalid(host);
        else offerRetry(host, element, submitter, result);
        return false;
      }
      if (settled.status === 'rejected' || (result instanceof Response && !result.ok)) {
        offerRetry(host, element, submitter, result);
        return false;
      }
    }
    return true;
  };

  if (!(await judge(await Promise.allSettled(sending.waits)))) return;
  // What was edited in the meantime has not been validated, so it is not sent.
  if (then && !isUnchanged())
    return offerRetry(host, element, submitter, new Error('The form was edited before it was sent.'));
  if (then === 'fetch' && !(await judge(await Promise.allSettled([send(sending)])))) return;
  host.busy = false;
  if (then === 'post') return void setTimeout(postNatively, 0, element, submitter);
  if (isUnchanged() && !sending.skips) settle(form);
  form.delivered = revision;
  const goesOn = fire(host, 'form-success', { result });
  if (goesOn && then && result instanceof Response && result.redirected) location.assign(result.url);
}
