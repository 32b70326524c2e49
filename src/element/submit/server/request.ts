import type { Form } from '../../../form/tree/form.js';

/** A `<form>`, and the button that was pressed in it if one was. */
export interface Press {
  element: HTMLFormElement;
  submitter: HTMLElement | null;
}

const buttonIn = ({ submitter }: Press): HTMLElement | null => (submitter?.isConnected ? submitter : null);

/** Submits as the person did. It must not be called during a `submit` event, where a browser ignores it. */
export function pressAgain(press: Press): void {
  press.element.requestSubmit(buttonIn(press));
}

/** Sends by `fetch` what the browser would post. */
export async function send(form: Form, press: Press, signal: AbortSignal): Promise<Response> {
  const { element, submitter } = press;
  const action = submitter?.getAttribute('formaction') ?? form.options.action;
  const method = (submitter?.getAttribute('formmethod') ?? form.options.method ?? 'post').toUpperCase();
  const data = new FormData(element, buttonIn(press));
  const pairs = [...data];
  const texts = new URLSearchParams(pairs.map(([name, value]) => [name, value instanceof File ? value.name : value]));
  const url = new URL(action || location.href, document.baseURI);
  const headers = { accept: 'application/json, */*;q=0.5', 'accept-language': form.locale.replace(/[^\w-]/g, '') };
  if (method === 'GET') {
    url.search = `${texts}`;
    return fetch(url, { method, headers, signal });
  }
  const hasFiles = pairs.some(([, value]) => value instanceof Blob);
  return fetch(url, { method, headers, signal, body: hasFiles ? data : texts });
}
