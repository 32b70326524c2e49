import { isMarkdown, readText, type TextLike } from '../text/markdown.js';

type ChoiceValue = string | number | boolean;

/** A value that is its own label, a value with its label, or a labelled group of choices. */
export type ChoiceLike =
  | ChoiceValue
  | readonly [value: ChoiceValue, label: TextLike]
  | readonly ChoiceValue[]
  | { readonly value: ChoiceValue; readonly label?: TextLike; readonly disabled?: boolean }
  | { readonly label: string; readonly options: readonly ChoiceLike[] };

/** One choice, as a widget offers it. */
export interface Choice {
  /** The value as it is posted. */
  value: string;
  /** The text that a person sees. */
  /** As plain text. */
  label: string;
  /** The label as it was written, if it is Markdown. */
  markdown?: string;
  /** The value as the application gave it. */
  given: unknown;
  /** The label of the group that it stands in. */
  group?: string;
  /** Whether it shows and cannot be chosen. */
  disabled?: boolean;
}

/** Choices by their posted values, in order. */
export type Choices = ReadonlyMap<string, Choice>;

interface Entry {
  value?: unknown;
  label?: TextLike;
  /** On a choice that has been read before. */
  markdown?: string;
  disabled?: boolean;
  options?: unknown;
}

/** What a choice holds of its label. */
export function labelled(label: TextLike): Pick<Choice, 'label' | 'markdown'> {
  return isMarkdown(label) ? { label: `${readText(label)}`, markdown: label.markdown } : { label: `${label}` };
}

/** Reads a list of `ChoiceLike`, which may have come from a document or a server. */
export function toChoices(list: unknown, group?: string, into = new Map<string, Choice>()): Choices {
  if (!Array.isArray(list)) throw new TypeError(`The choices must be a list, and not ${typeof list}.`);
  list.forEach((entry: unknown, pos) => {
    const item: Entry = Array.isArray(entry)
      ? { value: entry[0], label: entry[1] }
      : typeof entry === 'object' && entry
        ? entry
        : { value: entry };
    if (item.options) return toChoices(item.options, item.label && labelled(item.label).label, into);
    if (item.value === undefined) throw new TypeError(`Choice ${pos} has neither "value" nor "options".`);
    const value = `${item.value ?? ''}`;
    into.set(value, {
      value,
      ...labelled(isMarkdown(item) ? item : (item.label ?? value)),
      given: item.value,
      group,
      disabled: item.disabled,
    });
  });
  return into;
}
