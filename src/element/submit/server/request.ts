import type { Form } from '../../../form/tree/form.js';
import { message } from '../../../i18n/message.js';
import { formDataOf } from '../../page/simulated-dom.js';
import { actionOf, buttonIn, methodOf, type Press } from '../page/press.js';
import { type Reply, replyToRequest } from './reply.js';

/** What the browser would post for a press. */
export const dataOf = (press: Press): FormData => formDataOf(press.element, buttonIn(press));

/** Sends that by `fetch`, and gives up after the form's `timeout`. */
export async function request(form: Form, press: Press, data: FormData, controller: AbortController): Promise<Reply> {
  const { timeout } = form.options;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const tooLate = new Promise<Reply>((resolve) => {
    if (!timeout) return;
    timer = setTimeout(() => {
      const result = new DOMException(`No reply within ${timeout} ms.`, 'TimeoutError');
      resolve({
        status: 'failed',
        result,
        text: message('The server did not answer in time. What you entered is still here.'),
      });
      controller.abort(result);
    }, timeout);
  });
  try {
    return await Promise.race([replyToRequest(send(form, press, data, controller.signal), form), tooLate]);
  } finally {
    clearTimeout(timer);
  }
}

async function send(form: Form, press: Press, data: FormData, signal: AbortSignal): Promise<Response> {
  const { credentials, wire } = form.options;
  const method = methodOf(form, press).toUpperCase();
  const url = new URL(actionOf(form, press) || location.href, document.baseURI);
  const pairs = [...data];
  const texts = new URLSearchParams(pairs.map((pair) => pair.map(asPosted)));
  const headers = {
    accept: 'application/json, */*;q=0.5',
    'accept-language': form.locale.replace(/[^\w-]/g, ''),
    ...(wire === 'deform' && { 'x-requested-with': 'XMLHttpRequest' }),
  };
  const isPlain = ['GET', 'POST'].includes(method) && wire !== 'deform' && !credentials;
  const init = { method, headers, credentials, signal, ...(isPlain && modeFor(url)) };
  if (method === 'GET') {
    url.search = `${texts}`;
    return fetch(url, init);
  }
  return fetch(url, { ...init, body: pairs.some(([, value]) => value instanceof Blob) ? data : texts });
}

/** As a browser writes a name or value into an address or an urlencoded body. */
const asPosted = (part: string | File): string =>
  (part instanceof File ? part.name : part).replace(/\r\n?|\n/g, '\r\n');

/**
 * In the mode "cors", a redirect to another origin fails just as the network does, and a post that was saved would be
 * offered for a second send. In "no-cors" it gives an opaque response, and one from the page's own origin can be read
 * as ever. That mode drops further headers, so it is not used where the page has wrapped `fetch` or has a service
 * worker, which may add some.
 */
function modeFor(url: URL): RequestInit | undefined {
  const isUnwrapped = /^function fetch\(\) \{\s*\[native code\]/.test(Function.prototype.toString.call(fetch));
  if (!isUnwrapped || url.origin !== origin || navigator.serviceWorker?.controller) return undefined;
  // Under the policy "no-referrer", this mode would send the origin as "null", which a check for CSRF refuses.
  return { mode: 'no-cors', referrerPolicy: 'same-origin' };
}
