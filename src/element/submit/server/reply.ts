import type { Errors } from '../../../form/validation/messages.js';
import { Invalid } from '../../../schema/read/invalid.js';
import { isRecord } from '../../../schema/values/data.js';

/** What came of a request or of a handler's promise. `result` is what it gave or threw. */
export type Reply =
  { status: 'saved' | 'failed'; result: unknown } | { status: 'refused'; result: unknown; errors: Errors | Invalid };

/** Waits for all of the promises. The reply is that of the first which did not succeed, or else of the last. */
export async function replyTo(promises: readonly PromiseLike<unknown>[]): Promise<Reply> {
  let result: unknown;
  for (const settled of await Promise.allSettled(promises)) {
    result = settled.status === 'fulfilled' ? settled.value : settled.reason;
    const errors = await errorsIn(result);
    if (errors) return { status: 'refused', result, errors };
    if (settled.status === 'rejected' || (result instanceof Response && !result.ok))
      return { status: 'failed', result };
  }
  return { status: 'saved', result };
}

/** The messages that a result or a failure carries, if it does. */
async function errorsIn(result: unknown): Promise<Errors | Invalid | undefined> {
  if (result instanceof Invalid) return result;
  const isRefusal = result instanceof Response && result.status >= 400 && result.status < 500;
  const body = isRefusal ? await jsonOf(result) : result;
  const errors = (body as { errors?: unknown } | undefined)?.errors;
  const texts = isRecord(errors) ? Object.values(errors).flat() : [];
  return texts.length && texts.every((text) => typeof text === 'string') ? (errors as Errors) : undefined;
}

/** It reads a copy, so that the page can still read the body. There is none if a handler has read it already. */
async function jsonOf(response: Response): Promise<unknown> {
  try {
    return await response.clone().json();
  } catch {
    return undefined;
  }
}
