import { type Message, message } from '../../src/i18n/message.js';
import type { Choice } from '../../src/schema/rules/choice-list.js';
import { named } from './search.js';

interface Reading {
  tags: boolean | undefined;
  /** The text came from a script or a browser's autofill, and so may be a value as well as a label. */
  isScripted: boolean;
}

/** The value that text left in a combobox stands for, or why there is none. */
export function readText(choices: readonly Choice[], text: string, { tags, isScripted }: Reading): string | Message {
  let found = named(choices, text, tags);
  if (!found.length && isScripted) found = choices.filter(({ value }) => value === text);
  if (!found.length && tags) return text;
  if (found.length === 1 && !found[0]!.disabled) return found[0]!.value;
  return found.length > 1
    ? message('Several choices are named "${val}". Pick one from the list.', { val: text })
    : message('"${val}" is not one of the choices', { val: text });
}
