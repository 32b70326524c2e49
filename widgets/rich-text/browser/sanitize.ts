import createPurifier, { type Config, type DOMPurify } from 'dompurify';

const list = (words: string): string[] => words.trim().split(/\s+/);

const TAGS =
  list(`p div br hr h1 h2 h3 h4 h5 h6 blockquote pre code ul ol li dl dt dd a b strong i em u s del ins sub sup
  mark small abbr cite q kbd span img figure figcaption table caption thead tbody tfoot tr th td`);
const ATTRIBUTES = list('href src alt title width height colspan rowspan scope start dir lang');
/** They run no code, so a value that is not edited keeps them. They are never shown: they could disguise the page. */
const UNSHOWN = /^(class|id|style|align|target|rel|border|data-[\w-]+)$/;

// One of our own, so that the hooks and settings of a page's DOMPurify do not reach it.
let instance: DOMPurify | undefined;
const purifier = (): DOMPurify => (instance ??= createPurifier(window));

/** Even to parse a style breaks a Content-Security-Policy. This only renames them, before the real sanitizing. */
function maskStyles(html: string): string {
  return html
    .replace(/<(\/?)style\b/gi, '<$1template')
    .replace(/<[a-z][^<>]*/gi, (tag) => tag.replace(/(?<=[\s"'/])style(?=\s*=)/gi, 'data-sf-style'));
}

/** Word processors mark emphasis with styles, and one wraps all it copies in a `<b>` that is not bold. */
function applyStyle(element: Element): void {
  const style = element.getAttribute('data-sf-style')!;
  element.removeAttribute('data-sf-style');
  if (element.localName === 'b' && /font-weight:\s*normal/i.test(style)) element.replaceWith(...element.childNodes);
  if (element.localName !== 'span') return;
  const marks = { b: /font-weight:\s*(bold|[6-9]00)/i, i: /font-style:\s*italic/i, u: /text-decoration:\s*underline/i };
  for (const [tag, pattern] of Object.entries(marks)) {
    if (!pattern.test(style)) continue;
    const mark = element.ownerDocument.createElement(tag);
    mark.append(...element.childNodes);
    element.append(mark);
  }
}

/** Nodes that are safe to put in the page. They belong to an inert document, so no image loads until then. */
export function sanitized(html: string, extra?: Pick<Config, 'ADD_TAGS' | 'ADD_ATTR'>): DocumentFragment {
  const fragment = purifier().sanitize(maskStyles(html), {
    ALLOWED_TAGS: TAGS,
    ALLOWED_ATTR: [...ATTRIBUTES, 'data-sf-style'],
    ADD_URI_SAFE_ATTR: ['data-sf-style'],
    ALLOW_DATA_ATTR: false,
    ALLOW_ARIA_ATTR: false,
    ...extra,
    RETURN_DOM_FRAGMENT: true,
  });
  if (!fragment) return new DocumentFragment();
  for (const element of fragment.querySelectorAll('[data-sf-style]')) applyStyle(element);
  return fragment;
}

export function htmlOf(fragment: DocumentFragment): string {
  const holder = fragment.ownerDocument.createElement('div');
  holder.append(fragment);
  return holder.innerHTML;
}

const ATTRIBUTE = /\s+([\w-]+)(?:=(?:"[^"<>]*"|'[^'<>]*'|[\w%#.-]+))?/g;
const TAG = /<\/?([a-z\d]+)((?:\s+[\w-]+(?:=(?:"[^"<>]*"|'[^'<>]*'|[\w%#.-]+))?)*)\s*\/?>|<!--[\w\s]*-->/gi;

/**
 * Whether every tag is well formed and known. That the sanitizer removed nothing is not enough: the parser drops an
 * unfinished tag or a stray `<td onclick>` before the sanitizer sees it, and either comes alive inside another page.
 */
function isPlain(html: string): boolean {
  const isKnown = (name: string): boolean => ATTRIBUTES.includes(name) || UNSHOWN.test(name);
  const rest = html.replace(TAG, (tag, name = 'p', attributes = '') => {
    const names = [...`${attributes}`.matchAll(ATTRIBUTE)].map((match) => match[1]!.toLowerCase());
    return TAGS.includes(name.toLowerCase()) && names.every(isKnown) ? ' ' : tag;
  });
  return !/<(\S|$)/.test(rest);
}

/** The very same text if it is harmless, so that an untouched value survives. Otherwise what is left of it. */
export function harmless(html: string): string {
  const fragment = sanitized(html);
  // The attributes of an element that went whole were never looked at. The body is the parser's own.
  const lostMore = purifier().removed.some((removed) =>
    'attribute' in removed
      ? !UNSHOWN.test(removed.attribute?.name ?? '')
      : !['BODY', '#comment'].includes(removed.element.nodeName),
  );
  return !lostMore && isPlain(html) ? html : htmlOf(fragment);
}
