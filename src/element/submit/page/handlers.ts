import { fire, type FormSubmitDetail } from '../../form/events.js';

/** What the handlers of `form-submit` did. */
export interface Handled {
  /** What they gave to `waitUntil`. */
  waits: PromiseLike<unknown>[];
  isCancelled: boolean;
  hasThrown: boolean;
}

export function callHandlers(host: Element, detail: Omit<FormSubmitDetail, 'waitUntil'>, onWait: () => void): Handled {
  const handled: Handled = { waits: [], isCancelled: false, hasThrown: false };
  const dispatch = new AbortController();
  // What a listener throws does not reach whoever fired the event, but the window hears of it at once.
  window.addEventListener('error', () => (handled.hasThrown = true), { signal: dispatch.signal });
  handled.isCancelled = !fire(host, 'form-submit', {
    ...detail,
    waitUntil(promise) {
      if (dispatch.signal.aborted)
        throw new Error('Call waitUntil() while form-submit is being handled, before any await.');
      handled.waits.push(promise);
      onWait();
    },
  });
  dispatch.abort();
  return handled;
}
