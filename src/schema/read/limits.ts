import { type Message, message } from '../../i18n/message.js';

/** Bounds on untrusted input. Assign to a member to change it for the whole program. */
export const limits = {
  /** Levels of nesting in controls, cstructs and documents. */
  depth: 100,
  /** Controls in one post. */
  controls: 1_000_000,
  /** Rows in one sequence. */
  rows: 100_000,
  /** Fields that a form builds for one post. */
  fields: 1_200_000,
  /** Those of them that a page would have posted, and the post leaves out of its rows. */
  unposted: 100_000,
  /** Values whose failures one validation reports. */
  messages: 10_000,
  /** Nodes in one schema document. */
  nodes: 100_000,
  /** Digits, and size of the exponent, in one number. */
  digits: 1000,
  /** Characters in one expression. */
  expression: 2000,
};

export function overLimit(limit: keyof typeof limits): Message {
  return message('Too large: the limit "${limit}" is ${max}', { limit, max: limits[limit] });
}
