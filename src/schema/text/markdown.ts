import { plainTextOf } from './marks.js';

/** A text with links, emphasis, code and lists, as `markdown()` makes it. As a string, it is its plain text. */
export class Markdown {
  /** The text as it was written. */
  readonly markdown: string;
  /** Its words, with no marks. */
  readonly text: string;

  constructor(source: string) {
    if (typeof source !== 'string') throw new TypeError(`markdown takes a string, and not ${typeof source}.`);
    this.markdown = source;
    this.text = plainTextOf(source);
  }

  /** Gives the plain text, without any marks. */
  toString(): string {
    return this.text;
  }

  /** Gives the text as a schema document writes it. */
  toJSON(): { markdown: string } {
    return { markdown: this.markdown };
  }
}

/**
 * Marks a title, a description, a note or the label of a choice as Markdown. It may have links, emphasis, code and
 * lists. HTML in it is shown as text, and a link is drawn only if it is relative or its scheme is `http`, `https`,
 * `mailto` or `tel`.
 */
export function markdown(text: string): Markdown {
  return new Markdown(text);
}

/** A text, which is Markdown only if it is marked so: by `markdown()`, or as in a schema document. */
export type TextLike = string | { readonly markdown: string };

/** A text with the JSON of Markdown turned into `Markdown`. */
export function readText(text: TextLike): string | Markdown {
  return typeof text === 'string' || text instanceof Markdown ? text : markdown(text.markdown);
}

export const isMarkdown = (text: unknown): text is Exclude<TextLike, string> =>
  typeof (text as Partial<Markdown> | undefined)?.markdown === 'string';
