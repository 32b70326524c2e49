import { message } from '../../i18n/message.js';
import { deferred } from './defer.js';
import type { Bindings } from './deferred.js';
import type { Built } from '../node/infer.js';
import { failure } from '../read/invalid.js';
import type { SchemaNode } from '../node/node.js';
import { string } from '../types/string.js';

/** Takes as long wherever the first difference is. */
function isEqual(token: string, given: string): boolean {
  let difference = token.length ^ given.length;
  for (let at = 0; at < token.length; at++) difference |= token.charCodeAt(at) ^ given.charCodeAt(at);
  return !difference;
}

interface CsrfOptions<B> {
  /** The name that the token is posted under. By default it is the node's key in its mapping. */
  name?: string;
  /** Finds the session's token in what `bind` was given. */
  token?: (bindings: B) => unknown;
}

/**
 * A hidden field that a post must repeat. `bind` gives it the session's token: as `csrfToken`, or wherever `token`
 * finds it in the bindings.
 */
export function csrfToken<B extends object = Bindings>({
  name,
  token = (bindings) => (bindings as Bindings).csrfToken,
}: CsrfOptions<B> = {}): Built<string, object> {
  const tokenIn = (bindings: B): string => {
    const found = token(bindings);
    if (typeof found === 'string' && found) return found;
    throw new TypeError('csrfToken() was bound to no token. Call bind({ csrfToken }) with a text that is not empty.');
  };
  const expired = message('The form has expired. Reload the page and try again');
  return string({
    ...(name && { name }),
    title: 'CSRF',
    missingMsg: expired,
    widget: deferred(() => 'csrf'),
    default: deferred((_, bindings: B) => tokenIn(bindings)),
    validator: deferred((_, bindings: B) => {
      const expected = tokenIn(bindings);
      return (node: SchemaNode, given: string) => (isEqual(expected, given) ? undefined : failure(node, expired));
    }),
  });
}
