import type { Form } from '../form/form.js';
import { settle } from '../form/loading.js';
import type { Errors } from '../form/messages.js';
import { isRecord } from '../schema/data.js';
import { Invalid } from '../schema/invalid.js';
import { fire } from './events.js';
import { offerRetry, postNatively, reportInvalid, type SubmissionHost } from './submission.js';

// What follows a valid submit that takes time. It is loaded on first use.

export interface Sending {
  form: Form;
  element: HTMLFormElement;
  submitter: HTMLElement | null;
  /** What the handlers gave to `waitUntil`. */
  results: Promise<PromiseSettledResult<unknown>[]>;
  /** What the form itself does once they have succeeded. */
  then: 'fetch' | 'post' | undefined;
  /** The form's revision when it was submitted. */
  revision: number;
  /** The button skips validation. */
  skips: boolean;
}

function send({ form, element, submitter }: Sending): Promise<Response> {
  const { action = '', method = 'post' } = form.options;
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

export async function finish(host: SubmissionHost, sending: Sending): Promise<void> {
  const { form, element, submitter, then } = sending;
  const isUnchanged = (): boolean => form.revision === sending.revision;
  let result: unknown;

  /** Returns whether all succeeded. If not, it has shown why. */
  const judge = async (results: PromiseSettledResult<unknown>[]): Promise<boolean> => {
    for (const settled of results) {
      result = settled.status === 'fulfilled' ? settled.value : settled.reason;
      const errors = await errorsIn(result);
      if (host.form !== form) return (host.busy = false);
      if (errors) {
        host.busy = false;
        form.setErrors(errors);
        reportInvalid(host);
        return false;
      }
      if (settled.status === 'rejected' || (result instanceof Response && !result.ok)) {
        offerRetry(host, element, submitter, result);
        return false;
      }
    }
    return true;
  };

  if (!(await judge(await sending.results))) return;
  // What was edited in the meantime has not been validated, so it is not sent.
  if (then && !isUnchanged()) return void (host.busy = false);
  if (then === 'fetch' && !(await judge(await Promise.allSettled([(async () => send(sending))()])))) return;
  host.busy = false;
  if (then === 'post') return void setTimeout(postNatively, 0, element, submitter);
  if (isUnchanged() && !sending.skips) settle(form);
  const goesOn = fire(host, 'form-success', { result });
  if (goesOn && then && result instanceof Response && result.redirected) location.assign(result.url);
}
