import type { Form } from '../../../form/tree/form.js';
import type { Errors } from '../../../form/validation/messages.js';
import { safeUrl } from '../../../form/widget/attributes.js';
import { type Message, message } from '../../../i18n/message.js';
import { Invalid } from '../../../schema/read/invalid.js';
import { isRecord } from '../../../schema/values/data.js';
import { isResponse } from '../../page/simulated-dom.js';
import { type Reasons, reasonsIn } from './reasons.js';

/** What came of a request or of a handler's promise. `result` is what it gave or threw. */
export type Reply = { result: unknown } & (
  | { status: 'saved' | 'answered'; location?: string }
  | { status: 'refused'; errors: Errors | Invalid }
  | { status: 'failed'; text?: Message; reason?: string }
);

export const succeeded = ({ status }: Reply): boolean => status === 'saved' || status === 'answered';

const BY_STATUS: Readonly<Record<number, Message>> = {
  401: message('You are not signed in. Sign in again in another tab, and then try again here.'),
  403: message('You are not allowed to do this. What you entered is still here.'),
  413: message('The form or its files are too large for the server. What you entered is still here.'),
  429: message('There have been too many requests. Wait a moment, and then try again.'),
};

const notAccepted = message('The server did not accept the form. What you entered is still here.');

/** With these a server refuses the data that it was sent, also at the address to which it redirected a post. */
const REFUSALS = [400, 409, 413, 422];

/** Waits for all of the promises. The reply is that of the first which did not succeed, or else of the last. */
export async function replyTo(promises: readonly PromiseLike<unknown>[], form: Form): Promise<Reply> {
  let reply: Reply = { status: 'saved', result: undefined };
  for (const settled of await Promise.allSettled(promises)) {
    const isRejected = settled.status === 'rejected';
    const next = await judge(isRejected ? settled.reason : settled.value, isRejected, form);
    if (!succeeded(next)) return next;
    // One doubt is enough to keep the draft.
    reply = {
      status: reply.status === 'answered' || next.status === 'answered' ? 'answered' : 'saved',
      result: next.result,
    };
  }
  return reply;
}

/** The reply to the form's own request, as the application reads it, if it does. */
export async function replyToRequest(request: Promise<Response>, form: Form): Promise<Reply> {
  let result: Response;
  try {
    result = await request;
  } catch (cause) {
    return { status: 'failed', result: cause };
  }
  const [reading] = await Promise.allSettled([(async () => form.options.readReply?.(result.clone()))()]);
  const location = locationOf(result, form);
  if (reading.status === 'rejected') return judge(reading.reason, true, form);
  const { value } = reading;
  if (value === true) return { status: 'saved', result, location };
  if (value === false) return failure(result);
  if (value === undefined || isResponse(value)) {
    const reply = await judge(value ?? result, false, form);
    // Deform answers a post that it refuses with the form's page again, and with the status 200.
    const isFormAgain = form.options.wire === 'deform' && reply.status === 'answered' && !location && isPage(result);
    if (isFormAgain) return { status: 'failed', result, text: notAccepted };
    return reply.status === 'saved' || reply.status === 'answered' ? { ...reply, location } : reply;
  }
  if (!result.ok && !(value instanceof Invalid)) return refusalOrFailure(result, reasonsIn(value, form.node));
  const reply = await judge(value, false, form);
  return reply.status === 'saved' ? { ...reply, location } : reply;
}

/** Where the page should go next. Deform's views name that in a header, since a script cannot read a redirect. */
function locationOf({ redirected, url, headers }: Response, { options }: Form): string | undefined {
  const named = options.wire === 'deform' ? headers.get('x-relocate') : null;
  return safeUrl(named ?? (redirected ? url : undefined), ['http:', 'https:']);
}

const isPage = ({ headers }: Response): boolean => /html/i.test(headers.get('content-type') ?? '');

async function judge(result: unknown, isRejected: boolean, { node }: Form): Promise<Reply> {
  if (result instanceof Invalid) return { status: 'refused', result, errors: result };
  if (isResponse(result)) {
    const { ok, status, redirected, type } = result;
    // Whatever page a redirect led to, the post itself was answered. Across origins, that is all that a script learns.
    const wasLedOn = type.startsWith('opaque') || (redirected && !REFUSALS.includes(status));
    if (!isRejected && (ok || wasLedOn)) return { status: wasLedOn || isPage(result) ? 'answered' : 'saved', result };
    return refusalOrFailure(result, reasonsIn(await bodyOf(result), node));
  }
  // What a promise gives may be anything that was saved, so only these keys speak of errors.
  const { errors, issues } = Object(result) as { errors?: unknown; issues?: unknown };
  const given = { errors, issues: isRejected ? issues : undefined };
  const found = reasonsIn(result instanceof AggregateError ? {} : given, node).errors;
  if (Object.keys(found).length) return { status: 'refused', result, errors: found };
  if (!isRejected) return { status: 'saved', result };
  // The message of an exception is for programmers.
  return { status: 'failed', result, reason: isRecord(result) ? reasonsIn(result, node).summary : undefined };
}

function refusalOrFailure(result: Response, { errors, summary }: Reasons): Reply {
  const isRefusal = result.status >= 400 && result.status < 500;
  const { '': general, ...onFields } = errors;
  // A status with words of its own is about the request, and is worth another try.
  const landing = Object.keys(result.status in BY_STATUS ? onFields : errors);
  if (isRefusal && landing.length) return { status: 'refused', result, errors };
  return failure(result, summary ?? general?.join(' '));
}

function failure(result: Response, reason?: string): Reply {
  const text = BY_STATUS[result.status] ?? (reason && result.status < 500 ? notAccepted : undefined);
  return { status: 'failed', result, text, reason };
}

/** JSON, or a short plain text. It reads a copy, so that the page can still read the body. */
async function bodyOf(response: Response): Promise<unknown> {
  let text = '';
  try {
    text = await response.clone().text();
    return JSON.parse(text);
  } catch {
    // A long text is a page or a stack trace. There is none if a handler has read the body already.
    return text.length <= 300 && !isPage(response) && !text.includes('<') && response.status < 500 ? text : undefined;
  }
}
