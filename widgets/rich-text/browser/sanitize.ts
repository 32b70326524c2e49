import createPurifier, { type Config, type DOMPurify } from 'dompurify';
import { rename, STANDS_FOR, undisguise } from './disguise.js';
import { applyStyle, MASKED_STYLE, maskStyles } from './styles.js';

const list = (words: string): string[] => words.trim().split(/\s+/);

const TAGS =
  list(`p div br hr h1 h2 h3 h4 h5 h6 blockquote pre code ul ol li dl dt dd a b strong i em u s del ins sub sup
  mark small abbr cite q kbd span img figure figcaption table caption thead tbody tfoot tr th td`);
/** These become a `div`. If they were only dropped, the words of one would run into those of the next. */
const OTHER_BLOCKS = list(
  'address article aside center details fieldset footer header legend main nav section summary',
);
const ATTRIBUTES = list('href src alt title width height colspan rowspan scope start dir lang');
/** They run no code, so a value that is not edited keeps them. They are never shown: they could disguise the page. */
const UNSHOWN = /^(class|id|style|align|target|rel|border|data-[\w-]+)$/;

// One of our own, so that the hooks and settings of a page's DOMPurify do not reach it.
let instance: DOMPurify | undefined;
const purifier = (): DOMPurify => (instance ??= createPurifier(window));

/** Nodes that are safe to put in the page. They belong to an inert document, so no image loads until then. */
export function sanitized(html: string, extra?: Pick<Config, 'ADD_TAGS' | 'ADD_ATTR'>): DocumentFragment {
  const fragment = purifier().sanitize(maskStyles(html), {
    ALLOWED_TAGS: [...TAGS, ...OTHER_BLOCKS, 'strike', 'font'],
    ALLOWED_ATTR: [...ATTRIBUTES, MASKED_STYLE, STANDS_FOR],
    ADD_URI_SAFE_ATTR: [MASKED_STYLE],
    ALLOW_DATA_ATTR: false,
    ALLOW_ARIA_ATTR: false,
    ...extra,
    RETURN_DOM_FRAGMENT: true,
  });
  if (!fragment) return new DocumentFragment();
  for (const element of fragment.querySelectorAll(`[${MASKED_STYLE}]`)) applyStyle(element);
  for (const span of fragment.querySelectorAll(`[${STANDS_FOR}]`)) undisguise(span);
  for (const block of fragment.querySelectorAll(OTHER_BLOCKS.join())) rename(block, 'div');
  for (const strike of fragment.querySelectorAll('strike')) rename(strike, 's');
  for (const font of fragment.querySelectorAll('font')) font.replaceWith(...font.childNodes);
  return fragment;
}

export function htmlOf(fragment: DocumentFragment): string {
  const holder = fragment.ownerDocument.createElement('div');
  holder.append(fragment);
  return holder.innerHTML;
}

// A value may hold a `<` only where no parser would take it for the start of a tag.
const ATTRIBUTE = /\s+([\w-]+)(?:=(?:"[^"<]*(?:<[ \d=][^"<]*)*"|'[^'<]*(?:<[ \d=][^'<]*)*'|[\w%#.-]+))?/g;
const TAG = /* @__PURE__ */ (() =>
  new RegExp(`</?([a-z\\d]+)((?:${ATTRIBUTE.source})*)\\s*/?>|<!--[\\w\\s]*-->`, 'gi'))();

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
