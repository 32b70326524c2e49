// The marks that Markdown has within a paragraph. Plain text and markup are both made by this one pattern, so the two
// never disagree about what is a mark. Each span has a greatest length, or unclosed marks would take quadratic time.

const ESCAPE = /\\(?<escaped>[!-/:-@[-`{-~])/u;
const CODE = /(?<!`)(?<ticks>`{1,3})(?!`)(?<code>[^]{1,5000}?)(?<!`)\k<ticks>(?!`)/u;
const LINK =
  /!?\[(?<label>(?:\\.|[^[\]\\]){1,500})\]\((?<href>(?:[^\s()]|\([^\s()]{0,200}\)){0,2000})(?: "[^"]{0,200}")?\)/u;
const ADDRESS = /<(?<address>(?:https?|mailto):[^\s<>]{1,2000})>/u;
/** An underscore inside a word, as in `first_name`, is no mark. */
const OPENING = /(?<mark>(?<!\*)\*{1,3}(?![\s*])|(?<![\p{L}\p{N}_])_{1,3}(?![\s_]))/u;
const STRESSED = /(?<stressed>(?:\\.|`[^`]{1,200}`|(?!\n\s*\n)[^\\`]){1,1000}?)/u;
const CLOSING = '(?:(?=\\*)(?<![\\s*])\\k<mark>(?!\\*)|(?=_)(?<![\\s_])\\k<mark>(?![\\p{L}\\p{N}_]))';

/** What one match of `marks()` holds. */
export type Mark = Partial<Record<'escaped' | 'code' | 'label' | 'href' | 'address' | 'mark' | 'stressed', string>>;

let pattern: RegExp | undefined;

export function marks(): RegExp {
  const others = (): string => [ESCAPE, CODE, LINK, ADDRESS].map(({ source }) => source).join('|');
  return (pattern ??= new RegExp(`${others()}|${OPENING.source}${STRESSED.source}${CLOSING}`, 'gu'));
}

/** What starts a heading, and a line that starts or ends a block of code. */
export const HEADING = /^#{1,6} +/gm;
export const FENCE = /^ *```[\w-]* *$/;

function withoutMarks(text: string): string {
  return text.replace(marks(), (...match) => {
    const { escaped, code, address, label, stressed } = match.at(-1) as Mark;
    return escaped ?? code?.replace(/^[\w-]*\n|\n *$/g, '') ?? address ?? withoutMarks(label ?? stressed!);
  });
}

/** The words of a Markdown text. Its lines stay, and so do the dashes and numbers of its lists. */
export function plainTextOf(source: string): string {
  return withoutMarks(source.replace(/\r\n?/g, '\n').replace(HEADING, '')).trim();
}
