import { showValue } from '../../i18n/message.js';
import type { SchemaNode } from '../../schema/node/node.js';
import { failure, type Invalid } from '../../schema/read/invalid.js';
import { limits } from '../../schema/read/limits.js';
import type { Member } from '../../schema/types/type.js';
import type { Field } from '../tree/field.js';
import { follow } from '../tree/paths.js';
import { type Errors, none, showMessages } from './messages.js';

function addTexts(error: Invalid, label: string, texts: readonly string[]): void {
  const messages = (error.msg ??= []) as string[];
  for (const text of texts) messages.push(label ? `${showValue(label)}: ${text}` : `${text}`);
}

/** The member that the first steps name, and the other steps. A name may hold dots. */
function memberAt(node: SchemaNode, steps: readonly string[]): [Member | undefined, string[]] {
  const path = `${steps.join('.')}.`;
  const name = node.children.find(({ name }) => name.includes('.') && path.startsWith(`${name}.`))?.name ?? steps[0]!;
  return [node.typ.member(node, name), steps.slice(name.split('.').length)];
}

/** Puts messages where the page's own check would have them in an error, as far down as the steps lead. */
function addAt(error: Invalid, steps: readonly string[], texts: readonly string[], depth = 0): void {
  const { node } = error;
  const [member, rest] = steps.length && depth < limits.depth ? memberAt(node, steps) : [];
  if (member) {
    const inner = failure(member.node);
    error.add(inner, member.pos);
    return addAt(inner, rest!, texts, depth + 1);
  }
  addTexts(error, steps.join('.'), texts);
}

/** The field that shows a path, and the steps that lead on from it. They are `undefined` if a hidden field is on the way. */
function placeOf(root: Field, path: string): { field: Field; steps?: string[] } {
  const { field: reached, rest } = follow(root, path);
  let field = reached;
  while (!field.visible) field = field.parent!;
  if (field === reached) return { field, steps: rest };
  if (field.widget.holds !== 'value') return { field };
  return { field, steps: [...reached.path.slice(field.path.length).map(String), ...rest] };
}

/**
 * Shows a server's messages. One for a part of a control is worded by its widget. One for a field that is not there goes
 * to the nearest that is, with its path.
 */
export function report(root: Field, errors: Errors): void {
  root.walk((field) => {
    field.reported = none;
    showMessages(field);
  });
  const prefix = `${root.name}.`;
  const found = new Map<Field, Invalid>();
  for (const [given, messages] of Object.entries(errors)) {
    const isPrefixed = root.name && follow(root, given).rest.length && `${given}.`.startsWith(prefix);
    const path = isPrefixed ? given.slice(prefix.length) : given;
    const { field, steps } = placeOf(root, path);
    const error = found.get(field) ?? failure(field.node);
    found.set(field, error);
    const texts = [messages].flat();
    const { widget } = field;
    // The position of a choice among those that are ticked means nothing to a person.
    const isChoice = (widget as { isMultiple?(field: Field): boolean }).isMultiple?.(field) && /^\d+$/.test(`${steps}`);
    if (steps && widget.holds === 'value') addAt(error, isChoice ? [] : steps, texts);
    else addTexts(error, steps?.join('.') ?? path, texts);
  }
  for (const [field, error] of found) {
    field.reported = error.children.length ? field.widget.describe(field, error) : error.messages();
    showMessages(field);
  }
}

/** Shows just the messages that a server has worded for this very field, which nobody has typed in since. */
export function reportAt(field: Field, texts: readonly string[]): void {
  field.reported = texts;
  field.revealed = field.touched = false;
  showMessages(field);
}
