import { message, type MessageLike, reword, showValue } from '../../i18n/message.js';
import { failure } from '../read/invalid.js';
import type { ValidatorEntries } from '../node/document-entry.js';
import type { SchemaNode } from '../node/node.js';
import type { TextLike } from '../text/markdown.js';
import { defineValidator, type DescribedValidator } from './validator.js';

export interface MessageOption {
  /** Replaces the message. It may hold `${val}`. */
  msg?: MessageLike;
}

export interface ChoiceOptions extends MessageOption {
  /** What a form shows for each choice, in the same order. */
  labels?: readonly TextLike[];
}

/** Equal by the node's type, so that `'1.50'` is the choice `'1.5'` of a decimal, and a date is any equal date. */
function isAmong(node: SchemaNode, value: unknown, choices: readonly unknown[]): boolean {
  if (choices.includes(value)) return true;
  for (const choice of choices) if (node.typ.compare(value, choice) === 0) return true;
  return false;
}

// A message shortens its values anyway, so a long list is not joined whole.
const listed = (choices: readonly unknown[]): string => choices.slice(0, 100).map(showValue).join(', ');

/** Accepts only these values, and narrows the node's type to them. A form offers them in a select. */
export function oneOf<const V>(choices: readonly V[], options?: ChoiceOptions): DescribedValidator<unknown, V> {
  const text = listed(choices);
  return defineValidator({ type: 'oneOf', choices, ...options }, (node, val) =>
    isAmong(node, val, choices)
      ? undefined
      : failure(node, reword(message('"${val}" is not one of ${choices}', { val, choices: text }), options?.msg)),
  );
}

/** Accepts any value but these. */
export function noneOf(choices: readonly unknown[], options?: MessageOption): DescribedValidator {
  const text = listed(choices);
  return defineValidator({ type: 'noneOf', choices, ...options }, (node, val) =>
    isAmong(node, val, choices)
      ? failure(node, reword(message('"${val}" must not be one of ${choices}', { val, choices: text }), options?.msg))
      : undefined,
  );
}

/** Accepts a collection of these values only. A form offers them as checkboxes. */
export function containsOnly<const V>(
  choices: readonly V[],
  options?: ChoiceOptions,
): DescribedValidator<Iterable<unknown>, V> {
  const allowed = new Set<unknown>(choices);
  return defineValidator({ type: 'containsOnly', choices, ...options }, (node, members: Iterable<unknown>) => {
    const wrong = [...members].filter((member) => !allowed.has(member));
    if (!wrong.length) return undefined;
    const values = { val: listed(wrong), choices: listed(choices) };
    return failure(
      node,
      reword(message('One or more of the choices you made was not acceptable', values), options?.msg),
    );
  });
}

export const inDocuments: ValidatorEntries = {
  oneOf: {
    make: oneOf,
    first: 'choices',
    options: { choices: 'array!', labels: 'array', msg: 'string' },
    typedOptions: ['choices'],
  },
  noneOf: { make: noneOf, first: 'choices', options: { choices: 'array!', msg: 'string' }, typedOptions: ['choices'] },
  containsOnly: {
    make: containsOnly,
    first: 'choices',
    options: { choices: 'array!', labels: 'array', msg: 'string' },
    fits: ['text', 'list'],
  },
};
