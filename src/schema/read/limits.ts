import { type Message, message } from '../../i18n/message.js';

/** Bounds on untrusted input. Assign to a member to change it for the whole program. */
export const limits = {
  /** The most levels of nesting in controls, cstructs and documents. It is 100 by default. */
  depth: 100,
  /** The most controls in one post, which is 1,000,000 by default. */
  controls: 1_000_000,
  /** The most rows in a sequence or a CSV box, and members of a set or list. It is 100,000 by default. */
  rows: 100_000,
  /**
   * The most fields that a form builds for a post's rows, which is 1,200,000 by default. One with a condition counts
   * twice. Rows are counted before they are built.
   */
  fields: 1_200_000,
  /**
   * The most required fields that those rows may lack, which is 100,000 by default. All fields of a row that is not
   * posted as a group count too.
   */
  unposted: 100_000,
  /**
   * The most values that one validation reports as wrong, which is 10,000 by default. The next one says that the limit
   * is reached. What an async validator or the validator of a whole list says is not counted.
   */
  messages: 10_000,
  /** The most nodes in one schema document, which is 100,000 by default. */
  nodes: 100_000,
  /** The most digits, and the largest exponent, of a decimal or a big integer. It is 1,000 by default. */
  digits: 1000,
  /** Characters in one expression. */
  expression: 2000,
};

export function overLimit(limit: keyof typeof limits): Message {
  return message('Too large: the limit "${limit}" is ${max}', { limit, max: limits[limit] });
}
