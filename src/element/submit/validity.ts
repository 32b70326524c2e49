import { hasFault } from '../../form/validation/checking.js';
import { formElementOf, readControls, type SubmitHost, validateAll } from './host.js';
import { invalidOwnControls } from './page/own-controls.js';
import { reportInvalid, reportOwnControls } from './reports.js';

// Checking a form with no submit, also by the methods that HTML has for it.

/** Checks every field as a submit does, and shows what is wrong. */
export async function validate(host: SubmitHost): Promise<boolean> {
  const { form } = host;
  const outcome = await validateAll(form);
  if (host.form !== form) return false;
  if (!outcome) reportInvalid(host);
  return !!outcome && !reportOwnControls(host);
}

/** It shows nothing, and takes an async check that has not answered for passed. */
export function checkValidity(host: SubmitHost): boolean {
  if (!host.form) return true;
  readControls(host.form);
  const element = formElementOf(host);
  return !hasFault(host.form) && !(element && invalidOwnControls(element).length);
}

export function reportValidity(host: SubmitHost): boolean {
  const isValid = checkValidity(host);
  if (!isValid) validate(host).catch(reportError);
  return isValid;
}
