import type { Form } from '../../../form/tree/form.js';
import { isNativeMethod } from '../../../view/form-view.js';

/** A `<form>`, and the button that was pressed in it if one was. */
export interface Press {
  element: HTMLFormElement;
  submitter: HTMLElement | null;
}

/** How the form itself sends, once the handlers have agreed. */
export type Transport = 'fetch' | 'browser' | undefined;

export const buttonIn = ({ submitter }: Press): HTMLElement | null => (submitter?.isConnected ? submitter : null);

export const actionOf = (form: Form, { submitter }: Press): string | undefined =>
  submitter?.getAttribute('formaction') ?? form.options.action;

export const methodOf = (form: Form, { submitter }: Press): string =>
  (submitter?.getAttribute('formmethod') || form.options.method || 'post').toLowerCase();

export function transportOf(form: Form, press: Press): Transport {
  // This method closes the dialog around the form, and goes nowhere.
  if (methodOf(form, press) === 'dialog') return 'browser';
  if (form.options.ajax) return 'fetch';
  return actionOf(form, press) === undefined ? undefined : 'browser';
}

/** Submits as the person did. It must not be called during a `submit` event, where a browser ignores it. */
export function pressAgain(press: Press): void {
  HTMLFormElement.prototype.requestSubmit.call(press.element, buttonIn(press));
}

/**
 * To be called just before the browser posts. It takes a method that it does not know, such as "put", for GET, and would
 * put all values into the address. So that is posted, and named in `_method`, where many server frameworks look for it.
 */
export function prepareMethod(form: Form, press: Press): void {
  const { element, submitter } = press;
  const method = methodOf(form, press);
  const given = submitter?.getAttribute('formmethod') ?? undefined;
  const posting = new AbortController();
  if (given !== undefined && !isNativeMethod(given)) {
    submitter!.setAttribute('formmethod', isNativeMethod(method) ? method : 'post');
    posting.signal.onabort = () => submitter!.setAttribute('formmethod', given);
  }
  if (!isNativeMethod(method))
    element.addEventListener('formdata', ({ formData }) => formData.set('_method', method.toUpperCase()), posting);
  setTimeout(() => posting.abort());
}
