import { readAsync } from '../../schema/read/async.js';
import { warnOnce } from '../../schema/mistakes/warn.js';
import { isRecord, own } from '../../schema/values/data.js';
import { failure, Invalid } from '../../schema/read/invalid.js';
import { PAST_CONDITION, readNode, refuseAsync } from '../../schema/read/read.js';
import { Scope } from '../../schema/read/scope.js';
import { assertSynchronous } from '../../schema/read/synchronous.js';
import { collect, leavesOf } from '../tree/collect.js';
import type { Form, ValidateOptions } from '../tree/form.js';
import { change } from '../tree/change/change.js';
import { isSecret } from '../tree/secret.js';
import { nil } from '../../schema/values/sentinels.js';
import { showErrors } from '../validation/messages.js';
import { brokenAt, ControlsError, parseControls } from './parse-controls.js';
import type { Controls } from './peppercorn.js';
import { receivePost } from './receiving.js';
import { ValidationFailure } from '../validation/validation-failure.js';
import { assertWording } from '../validation/wording.js';
import { FormLog } from '../validation/view-only.js';

// What a server does with a post: it gives the appstruct, or throws `ValidationFailure`.

const NEEDS_ORDER =
  "A body parser's object has lost the order of the controls, and so their dates, groups and rows. " +
  'Read the body as text or FormData, and call validate(new URLSearchParams(text)) or validate(formData).';

function parse(form: Form, controls: Controls, { subcontrol }: ValidateOptions = {}): unknown {
  if (typeof controls !== 'object' || !(Symbol.iterator in Object(controls))) {
    throw new TypeError(
      `validate() takes FormData, URLSearchParams or pairs. ${NEEDS_ORDER} For a nested object, call validatePstruct().`,
    );
  }
  const pstruct = orRefuse(form, () => parseControls(controls));
  return subcontrol === undefined ? pstruct : own(pstruct, subcontrol);
}

export function validatePost(form: Form, controls: Controls, options?: ValidateOptions): unknown {
  assertSynchronous(form.node);
  return form.validatePstruct(parse(form, controls, options));
}

export function validateParsed(form: Form, pstruct: unknown): unknown {
  refuseMarkers(form, pstruct);
  receive(form, pstruct);
  assertSynchronous(form.node);
  const log = new FormLog(form);
  const result = readNode(form.node, collect(form), new Scope(log), 0, PAST_CONDITION);
  if (log.checks[0]) refuseAsync(log.checks[0].node);
  return conclude(form, result);
}

/** The appstruct of a form that has received a post, or an `Invalid`. It shows no message. */
export function readReceived(form: Form, signal: AbortSignal | undefined): Promise<unknown> {
  return readAsync(form.node, collect(form), signal, undefined, new FormLog(form));
}

export async function validatePostAsync(
  form: Form,
  controls: Controls,
  options?: ValidateOptions & { signal?: AbortSignal },
): Promise<unknown> {
  const pstruct = parse(form, controls, options);
  receive(form, pstruct);
  const mark = form.mark();
  const result = await readReceived(form, options?.signal);
  // Another request may have used this form in the meantime.
  if (mark.sawInput) receive(form, pstruct);
  return conclude(form, result);
}

/** Any client can send such an object, so it fails as a post does. The cure is for the developer alone. */
function refuseMarkers(form: Form, pstruct: unknown): void {
  const keys = isRecord(pstruct) && ('__start__' in pstruct || '__end__' in pstruct) ? Object.keys(pstruct) : [];
  const pos = keys.findIndex((key) => key === '__start__' || key === '__end__');
  if (pos < 0) return;
  const advice = `validatePstruct() was given an object that still has markers such as "${keys[pos]}". ${NEEDS_ORDER}`;
  warnOnce(advice);
  try {
    refuse(form, brokenAt(pos + 1, keys[pos]));
  } catch (thrown) {
    if (thrown instanceof ValidationFailure) thrown.message += `\n  ${advice}`;
    throw thrown;
  }
}

function refuse(form: Form, { msg }: ControlsError): never {
  form.reset();
  return conclude(form, failure(form.node, msg)) as never;
}

/** A post that is broken or too large fails as a whole. */
function orRefuse<T>(form: Form, read: () => T): T {
  try {
    return read();
  } catch (thrown) {
    if (!(thrown instanceof ControlsError)) throw thrown;
    return refuse(form, thrown);
  }
}

function receive(form: Form, pstruct: unknown): void {
  orRefuse(form, () => receivePost(form, pstruct));
}

function conclude(form: Form, result: unknown): unknown {
  assertWording(form);
  if (!(result instanceof Invalid)) return result;
  showErrors(form, result);
  const thrown = new ValidationFailure(form, form.cstruct, result);
  redact(form);
  throw thrown;
}

/** The form may be shown again, and a secret is only put back if its widget knows it for one and says so. */
export function redact(form: Form): void {
  const secrets = leavesOf(form).filter(isSecret);
  change(form, 'redact', (writer) => {
    for (const leaf of secrets) {
      const { widget } = leaf;
      const keeps = widget.secret || leaf.viewOnly || leaf.locked || leaf.disabled;
      writer.set(leaf, { pstruct: widget.serialize(leaf, keeps ? leaf.cstruct : nil) });
    }
  });
}
