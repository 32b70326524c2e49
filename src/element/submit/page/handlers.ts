import type { JSONValue } from '../../../interop/json-value/plain.js';
import { toJSONValue } from '../../../interop/json-value/to-json-value.js';
import { fire, type FormSubmitDetail } from '../../form/events.js';
import type { SubmitHost } from '../host.js';

/** What the handlers of `form-submit` did. */
export interface Handled {
  /** What they gave to `waitUntil`. */
  waits: PromiseLike<unknown>[];
  isCancelled: boolean;
  /** What one of them threw. */
  thrown?: { error: unknown };
}

export function callHandlers(
  host: SubmitHost,
  values: Omit<FormSubmitDetail, 'waitUntil'>,
  onWait: () => void,
): Handled {
  const handled: Handled = { waits: [], isCancelled: false };
  const dispatch = new AbortController();
  // What a listener throws does not reach whoever fired the event, but the window hears of it at once.
  window.addEventListener('error', ({ error }) => (handled.thrown ??= { error }), { signal: dispatch.signal });
  const detail: FormSubmitDetail = {
    ...values,
    waitUntil(promise) {
      if (dispatch.signal.aborted)
        throw new Error('Call waitUntil() while form-submit is being handled, before any await.');
      handled.waits.push(promise);
      onWait();
    },
  };
  const { node } = host.form;
  let json: JSONValue | undefined;
  // It may throw, so it is made only when asked for, and not when a handler copies or logs the detail.
  Object.defineProperty(detail, 'json', {
    get: () => (values.appstruct === undefined ? undefined : (json ??= toJSONValue(node, values.appstruct))),
  });
  handled.isCancelled = !fire(host, 'form-submit', detail);
  dispatch.abort();
  return handled;
}
