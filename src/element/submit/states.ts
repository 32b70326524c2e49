/**
 * Where a submit stands. It begins with `checking`, and ends in one of the last seven.
 *
 * - `checking`: the fields are being validated.
 * - `handling`: the handlers of `form-submit` are running.
 * - `sending`: their promises, or the form's own request, are awaited.
 * - `saved`: all of those have succeeded.
 * - `answered`: a server answered with a page or a redirect, which is likely a success but may be a login page.
 * - `taken`: the handlers took the values, and there was nothing to wait for.
 * - `handedOver`: the browser posts the form, or a handler has taken charge, so the outcome is never learned.
 * - `refused`: the page or a server found errors.
 * - `failed`: a request failed, or a handler threw.
 * - `aborted`: the form was reset or replaced first.
 */
export type SubmitState =
  | 'checking'
  | 'handling'
  | 'sending'
  | 'saved'
  | 'answered'
  | 'taken'
  | 'handedOver'
  | 'refused'
  | 'failed'
  | 'aborted';

export const isUnderWay = (state: SubmitState): boolean => ['checking', 'handling', 'sending'].includes(state);

/** The values are known to have arrived, so their draft can go. */
export const hasArrived = (state: SubmitState): boolean => state === 'saved' || state === 'taken';

/** The values are known not to be saved. */
export const isUnsaved = (state: SubmitState): boolean => ['refused', 'failed', 'aborted'].includes(state);
