import { Message, type MessageLike } from '../../i18n/message.js';
import { MASK, masked } from '../../schema/node/secret.js';
import { put } from '../../schema/values/data.js';
import { failure, type Invalid } from '../../schema/read/invalid.js';
import { leavesOf } from '../tree/collect.js';
import type { Field } from '../tree/field.js';
import { memberOf } from '../tree/paths.js';
import { isSecret } from '../tree/secret.js';
import { wordingOf } from './wording.js';

export const none: readonly never[] = [];

/** Dotted path to message, as `Invalid.asdict()` and `ValidationFailure.errors` give. */
export type Errors = Readonly<Record<string, string | readonly string[]>>;

/** Brings what a field shows up to date with what was found and what a server said. */
export function showMessages(field: Field): void {
  const before = field.messages;
  const after = field.reported.length
    ? [...field.reported, ...(field.revealed ? field.found : none)]
    : field.revealed
      ? field.found
      : none;
  if (before === after) return;
  if (before.length === after.length && before.every((msg, index) => `${msg}` === `${after[index]}`)) return;
  field.messages = after;
  field.errorTextCache = undefined;
  const change = +!!after.length - +!!before.length;
  for (let above: Field | undefined = field; above; above = above.parent) {
    above.errorCount += change;
    if (above === field || above.widget.showsInnerErrors) above.notify();
  }
  field.form.emit('messages', field);
}

/** Takes back what was said of a value that has changed. What is on show stays until the next check replaces it. */
export function outdateMessages(field: Field): void {
  field.reported = none;
  if (!field.revealed) field.found = none;
  showMessages(field);
}

/** Shows all of a server's own verdict on a form. */
export function showErrors(form: Field, error: Invalid): void {
  placeErrors(form, [error], (field) => {
    field.revealed = true;
    return none;
  });
}

/** Words a message with what the person typed, or with nothing of it if it is secret. */
function inOwnWords(field: Field, msg: MessageLike): MessageLike {
  const isSecretHere = (): boolean =>
    field.widget.holds === 'value' ? isSecret(field) : leavesOf(field).some(isSecret);
  if (typeof msg === 'string') {
    // Other libraries word their own messages, and may quote what they were given.
    const quoted = `"${typeof field.pstruct === 'string' ? field.pstruct.trim() : ''}"`;
    return quoted !== '""' && msg.includes(quoted) && isSecretHere() ? msg.replaceAll(quoted, `"${MASK}"`) : msg;
  }
  if (!(msg instanceof Message) || !('val' in msg.values)) return msg;
  if (isSecretHere()) return masked(msg);
  const val = field.typed?.shown;
  return typeof val === 'string' && msg.values.val === field.pstruct
    ? new Message(msg.text, { ...msg.values, val })
    : msg;
}

/** Words an error as its field shows it. */
export function reword(field: Field, error: Invalid): void {
  const worded = (given: MessageLike): MessageLike => {
    const msg = inOwnWords(field, given);
    return (msg instanceof Message && wordingOf(field.form)?.(msg, error.node, field)) || msg;
  };
  if (error.msg) error.msg = Array.isArray(error.msg) ? error.messages().map(worded) : worded(error.msg as MessageLike);
  if (field.widget.holds === 'value') for (const child of error.children) reword(field, child);
}

/** The visible member that an error belongs to. A validator may name a child without giving its position. */
function ownerOf(field: Field, { pos, node }: Invalid): Field | undefined {
  const placed = pos === undefined ? undefined : field.members[pos];
  const member = placed?.shown ? placed : field.node.typ.repeats ? undefined : memberOf(field, node.name);
  return member?.shown && !field.absent ? member : undefined;
}

/** Mostly one of the two is empty, and then no array is made. */
const joined = <T>(first: readonly T[], second: readonly T[]): readonly T[] =>
  first.length && second.length ? first.concat(second) : second.length ? second : first;

/** Gives each field under this one its part of the errors. One that fits no visible field stays with its container. */
export function placeErrors(
  field: Field,
  given: readonly Invalid[],
  visit?: (field: Field) => readonly Invalid[],
): void {
  const errors = joined(given, visit?.(field) ?? none);
  const { members, widget } = field;
  const isLeaf = widget.holds === 'value';
  let found: readonly MessageLike[] = none;
  /** By the position of the member. */
  const parts: (readonly Invalid[])[] = [];
  for (const error of errors) {
    // A mapping's validator may throw an error that is about one of its children.
    const child = error.node === field.node ? undefined : members.find(({ node }) => node === error.node);
    if (child?.shown && !field.node.typ.repeats) {
      parts[child.pos] = joined(parts[child.pos] ?? none, [error]);
      continue;
    }
    reword(field, error);
    found = joined(found, isLeaf ? widget.describe(field, error) : error.messages());
    for (const inner of isLeaf ? none : error.children) {
      const member = ownerOf(field, inner);
      if (member) parts[member.pos] = joined(parts[member.pos] ?? none, [inner]);
      else found = joined(found, widget.describe(field, inner));
    }
  }
  field.found = found;
  showMessages(field);
  for (const member of members) if (member.shown) placeErrors(member, parts[member.pos] ?? none, visit);
}

/** The fields that show a message, in the order of the form. */
export function invalidFields(field: Field, found: Field[] = []): Field[] {
  if (field.messages.length) found.push(field);
  if (field.errorCount) for (const member of field.members) invalidFields(member, found);
  return found;
}

export function errorsOf(root: Field): Record<string, string> {
  const errors: Record<string, string> = {};
  for (const field of invalidFields(root)) {
    const key = field.path.join('.');
    const text = field.errorText;
    put(errors, key, Object.hasOwn(errors, key) ? `${errors[key]}; ${text}` : text);
  }
  return errors;
}

export function errorTree(field: Field): Invalid | undefined {
  if (!field.errorCount) return undefined;
  const { messages } = field;
  const error = failure(field.node, messages.length > 1 ? messages : messages[0]);
  for (const member of field.members) if (member.errorCount) error.add(errorTree(member)!, member.pos);
  return error;
}
