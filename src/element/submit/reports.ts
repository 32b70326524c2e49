import type { Notice } from '../../../templates/view.js';
import { message, type MessageLike } from '../../i18n/message.js';
import { failure } from '../../schema/read/invalid.js';
import { fire } from '../form/events.js';
import { announce } from '../page/announce.js';
import { isResponse } from '../page/simulated-dom.js';
import { formElementOf, type SubmitHost } from './host.js';
import { invalidOwnControls } from './page/own-controls.js';
import { skipsValidation } from './page/buttons.js';
import { actionOf, type Press, pressAgain } from './page/press.js';
import type { Reply } from './server/reply.js';

// What a person and the page are told of a submit. It has one notice at a time.

export const clearNotice = (host: SubmitHost): void => host.setNotice('submit');

export function reportInvalid(host: SubmitHost): void {
  const { error, errors } = host.form;
  // There is none if the form was edited while its async checks ran.
  if (!error) return;
  host.showSummary();
  fire(host, 'form-invalid', { error, errors });
}

/** Has the browser point at the first of the page's own controls that is invalid. Returns whether there is one. */
export function reportOwnControls(host: SubmitHost): boolean {
  const element = formElementOf(host);
  const invalid = element ? invalidOwnControls(element) : [];
  if (!invalid.length) return false;
  invalid[0]!.reportValidity();
  const errors = Object.fromEntries(invalid.map(({ name, validationMessage }) => [name ?? '', validationMessage]));
  fire(host, 'form-invalid', { error: failure(host.form.node, Object.values(errors)), errors });
  return true;
}

export function reportFailure(host: SubmitHost, press: Press, reply: Reply): void {
  const { form } = host;
  const { text = message('The form could not be sent. What you entered is still here.'), reason = '' } =
    reply.status === 'failed' ? reply : {};
  const run = (): void => {
    // The notice is about to go, and the focus must not go with it.
    press.submitter?.focus();
    pressAgain(press);
  };
  host.setNotice('submit', () => ({
    kind: 'error',
    text: `${form.format(text)} ${reason}`.trim(),
    action: { title: form.format('Try again'), run },
  }));
  fire(host, 'form-failure', { cause: reply.result });
}

/** Says that the form is still being sent, and offers to give up. */
export function reportSlow(host: SubmitHost, { submitter }: Press, abort: () => void): void {
  const run = (): void => {
    abort();
    (submitter ?? host).focus();
    inform(host, message('Sending was cancelled. What you entered is still here.'));
  };
  inform(host, message('Sending is taking longer than usual.'), () => ({
    title: host.form.format('Cancel sending'),
    run,
  }));
}

/** A screen reader is always told. The words show if the page has asked for that, or if `mustShow`. */
export function reportSuccess(host: SubmitHost, mustShow = false): void {
  const { successMessage, form } = host;
  const text = successMessage || message('The form was sent.');
  if (typeof successMessage !== 'string' && !mustShow) return announce(host, form.format(text));
  inform(host, text);
  // What is typed from now on has not been sent.
  host.addEventListener('form-change', () => clearNotice(host), { once: true });
}

function inform(host: SubmitHost, text: MessageLike, action?: () => Notice['action']): void {
  host.setNotice('submit', () => ({ kind: 'info', text: host.form.format(text), action: action?.() }));
  // A status that comes into the page together with its text is not read out.
  announce(host, host.form.format(text));
}

/** Tells the page of a success, and follows the server's redirect. `isOwn` says that the form itself made the request. */
export function reportSaved(
  host: SubmitHost,
  press: Press,
  reply: Reply & { location?: string },
  isOwn: boolean,
): void {
  const { result, location: next } = reply;
  const { form } = host;
  // A person who has gone elsewhere is not taken back. A listener may remove the element and still mean to go on.
  const follows = next !== undefined && host.isConnected;
  if (fire(host, 'form-success', { result }) && follows) {
    const url = new URL(next, document.baseURI);
    // As after a native post. A script is not told of a fragment in the redirect itself.
    url.hash ||= new URL(actionOf(form, press) ?? '', url).hash;
    location.assign(url);
  } else if (host.form === form && !skipsValidation(form, press.submitter)) {
    // The page cannot follow a redirect to an address that it may not read, so something has to show.
    reportSuccess(host, isOwn && isResponse(result) && result.type === 'opaque');
  }
}
