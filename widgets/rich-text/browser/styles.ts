// Styles are never kept. Those that say something about the text become tags.

/** What a `style` attribute is called while its HTML is parsed. */
export const MASKED_STYLE = 'data-sf-style';

// HTML's grammar of a tag. A quoted value may hold anything, also what looks like another attribute or tag.
const ATTRIBUTE = /([^\s/>][^\s/>=]*)(\s*=\s*(?:"[^"]*"|'[^']*'|[^\s>]*))?/g;
const COMMENT_OR_TAG = /* @__PURE__ */ (() =>
  new RegExp(`<!--[^]*?(?:--!?>|$)|(</?)([a-z][^\\s/>]*)((?:[\\s/]+|${ATTRIBUTE.source})*)`, 'gi'))();

const isStyle = (name: string): boolean => name.toLowerCase() === 'style';

/** Even to parse a style breaks a Content-Security-Policy. This only renames them, before the real sanitizing. */
export function maskStyles(html: string): string {
  return html.replace(COMMENT_OR_TAG, (whole, opening: string | undefined, tag: string, attributes: string) => {
    if (!opening) return whole;
    const masked = attributes.replace(
      ATTRIBUTE,
      (_, name: string, value = '') => (isStyle(name) ? MASKED_STYLE : name) + value,
    );
    return opening + (isStyle(tag) ? 'template' : tag) + masked;
  });
}

const EMPHASES = {
  b: /font-weight:\s*(bold|[6-9]00)/i,
  i: /font-style:\s*italic/i,
  u: /text-decoration(-line)?:[^;]*underline/i,
  s: /text-decoration(-line)?:[^;]*line-through/i,
};

/** How far text must be moved to count as raised or lowered. Less than that only aligns it with something. */
const LEAST_SHIFT: Readonly<Record<string, number>> = { '%': 15, em: 0.15, pt: 2, px: 3 };

function valueIn(style: string, property: string): string {
  return new RegExp(`(?:^|;)\\s*${property}\\s*:([^;!]*)`, 'i').exec(style)?.[1]!.trim().toLowerCase() ?? '';
}

/** 1 for a length that is clearly above zero, -1 for one clearly below, and otherwise 0. */
function signOf(length: string): number {
  const [, amount, unit = ''] = /^([-+]?[\d.]+)(%|em|pt|px)$/.exec(length) ?? [];
  return Math.abs(Number(amount)) >= LEAST_SHIFT[unit]! ? Math.sign(Number(amount)) : 0;
}

/** The tag for text that a style raises or lowers, by a keyword or by a length. */
function positionIn(style: string): 'sup' | 'sub' | undefined {
  const align = valueIn(style, 'vertical-align');
  const keywords = [align, valueIn(style, 'font-variant-position')];
  const isMoved = valueIn(style, 'position') === 'relative';
  const rise = signOf(align) || (isMoved ? signOf(valueIn(style, 'bottom')) - signOf(valueIn(style, 'top')) : 0);
  if (keywords.includes('super') || rise > 0) return 'sup';
  return keywords.includes('sub') || rise < 0 ? 'sub' : undefined;
}

function wrapContent(element: Element, tag: string): void {
  const wrapper = element.ownerDocument.createElement(tag);
  wrapper.append(...element.childNodes);
  element.append(wrapper);
}

/** Word processors mark emphasis and exponents with styles, and one wraps all it copies in a `<b>` that is not bold. */
export function applyStyle(element: Element): void {
  const style = element.getAttribute(MASKED_STYLE)!;
  element.removeAttribute(MASKED_STYLE);
  const isText = element.matches('span,font,a,b,strong,i,em,u,s,small,mark,code') && !!element.textContent.trim();
  const position = isText && !element.closest('sup,sub') && !element.querySelector('sup,sub') && positionIn(style);
  if (position) wrapContent(element, position);
  if (element.localName === 'b' && /font-weight:\s*normal/i.test(style)) element.replaceWith(...element.childNodes);
  if (element.localName !== 'span') return;
  for (const [tag, pattern] of Object.entries(EMPHASES)) if (pattern.test(style)) wrapContent(element, tag);
}
