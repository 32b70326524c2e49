import type { Errors } from '../../form/validation/messages.js';
import { isRecord } from '../../schema/values/data.js';

/** What a server in any language gives a form to start from. */
export interface State {
  cstruct?: unknown;
  errors?: Errors;
}

export function parseState(text: string): State {
  let state: unknown;
  try {
    state = JSON.parse(text);
  } catch (cause) {
    throw new SyntaxError(`The data-state script is not JSON: ${(cause as Error).message}`, { cause });
  }
  const isState = isRecord(state) && isRecord(state.errors ?? {});
  if (isState && Object.keys(state as State).every((key) => key === 'cstruct' || key === 'errors'))
    return state as State;
  throw new TypeError('The data-state script must hold { "cstruct": …, "errors": { … } }, or one of the two.');
}
