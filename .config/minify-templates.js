import MagicString from 'magic-string';
import { parseSync, Visitor } from 'vite';

/** A comment, an element whose white space is content, a tag, or a line break with the white space around it. */
const markup =
  /<!--[^]*?-->|<(pre|textarea|script|style)\b[^]*?<\/\1|<\/?[a-z\0](?:"[^"]*"|'[^']*'|[^"'>])*>|[ \t]*\n[ \t\n]*/gi;

/** @param {string} tag */
function minifyTag(tag) {
  return tag.replace(/("[^"]*"|'[^']*')|[ \t\n]+(>$)?/g, (_, quoted, end) => quoted ?? end ?? ' ');
}

/**
 * Drops the indentation from the static parts of a template. A line break between tags and expressions goes whole, so
 * that it costs no text node. One beside text leaves a space, which may part two words. Where a space between two tags
 * or expressions matters, a template keeps them on one line, or ends the line with `${' '}`.
 * @param {readonly string[]} parts
 */
export function minifyMarkup(parts) {
  const minified = parts.join('\0').replace(markup, (match, verbatim, start, whole) => {
    if (verbatim || match.startsWith('<!--')) return match;
    if (match.startsWith('<')) return minifyTag(match);
    const isBesideText = /[^>\0]/.test(whole.charAt(start - 1)) || /[^<\0]/.test(whole.charAt(start + match.length));
    return isBesideText ? ' ' : '';
  });
  return minified.split('\0');
}

/** Minifies the markup in Lit's `html` and `svg` templates. @type {import('vite').Plugin} */
export const minifyTemplates = {
  name: 'minify-templates',
  enforce: 'pre',
  transform: {
    filter: { id: /\.ts$/, code: /\b(html|svg)`/ },
    handler(code, id) {
      const output = new MagicString(code);
      new Visitor({
        TaggedTemplateExpression({ tag, quasi: { quasis } }) {
          if (tag.type !== 'Identifier' || !['html', 'svg'].includes(tag.name)) return;
          const parts = minifyMarkup(quasis.map(({ value }) => value.raw));
          quasis.forEach(({ start, end, tail, value }, index) => {
            // In a TypeScript tree, a part's range includes the marks around it.
            if (parts[index] !== value.raw) output.update(start + 1, end - (tail ? 1 : 2), parts[index] ?? '');
          });
        },
      }).visit(parseSync(id, code).program);
      return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }) };
    },
  },
};
