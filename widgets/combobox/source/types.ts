import type { ChoiceLike } from '../../../src/schema/rules/choice-list.js';
import type { AsyncValidationContext } from '../../../src/schema/validators/validator.js';

/** What a combobox's `source` is told beside the text that was typed. */
export interface ChoiceSourceContext extends AsyncValidationContext {
  /** The page of results that is wanted, counted from 1. A later one is asked for only after a reply with `more`. */
  page: number;
  /** It is there when the field needs the labels of these values, as it does after a load. The term is then empty. */
  labelsFor?: readonly string[];
}

/** One page of a long result. */
export interface ChoicePage {
  /** The choices of this page, in the order in which they are shown. */
  results: readonly ChoiceLike[];
  /** Whether there is another page after this one. */
  more?: boolean;
}

/** Finds the choices for a text, and gives all of them as `[{ value, label }]`, or one page of them. */
export type ChoiceSource = (
  term: string,
  context: ChoiceSourceContext,
) => readonly ChoiceLike[] | ChoicePage | Promise<readonly ChoiceLike[] | ChoicePage>;
