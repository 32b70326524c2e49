import { Message, showValue } from '../../i18n/message.js';
import type { WidgetLike } from './options.js';

const SECRET_WIDGETS: readonly unknown[] = ['password', 'checkedPassword', 'csrf'];
const SECRET_AUTOCOMPLETE = /\b((current|new)-password|one-time-code|cc-(number|csc))\b/i;

/** What stands for a secret in a message. It always has as many dots, so that they tell nothing. */
export const MASK = '•••';

interface Declared {
  type?: unknown;
  secret?: boolean;
  attributes?: { type?: unknown; autocomplete?: unknown };
  options?: Declared;
}

/**
 * Whether a widget, given as a name, a description or an instance, takes a secret: a password, a one-time code, a card's
 * number or the like. It is here, and not with the widgets, because `deserialize` words messages with no form.
 */
export function takesSecret(widget: WidgetLike | undefined): boolean {
  const given: Declared = typeof widget === 'string' ? { type: widget } : ((widget as Declared | undefined) ?? {});
  if (given.secret || (given.type && SECRET_WIDGETS.includes(given.type))) return true;
  const { attributes } = given.options ?? given;
  if (!attributes) return false;
  return `${attributes.type}`.toLowerCase() === 'password' || SECRET_AUTOCOMPLETE.test(`${attributes.autocomplete}`);
}

/** A message about a secret `val`, with neither that nor a list which has it, such as the choices of `noneOf`. */
export function masked({ text, values }: Message): Message {
  const listed = `, ${showValue(values.val)}, `;
  const entries = Object.entries(values).map(([name, value]) => {
    const tells = name === 'val' || (typeof value === 'string' && `, ${value}, `.includes(listed));
    return [name, tells ? MASK : value];
  });
  return new Message(text, Object.fromEntries(entries));
}
