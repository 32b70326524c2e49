// Turns one page of the manual into HTML, and into the sections that the search looks through.
import GithubSlugger from 'github-slugger';
import MarkdownIt, { type Token } from 'markdown-it';
import { tokensOf } from '../site/highlight.js';

export interface Section {
  id: string;
  heading: string;
  level: number;
  text: string;
}

export interface RenderedPage {
  html: string;
  /** The first has the page's title. */
  sections: Section[];
  /** The script of the page's live example, if it has one. */
  live?: string;
}

const markdown = new MarkdownIt();
const { rules } = markdown.renderer;
export const { escapeHtml } = markdown.utils;

/** The site's address for a relative link to a page of the manual. */
export function siteLink(link: string): string {
  return /^[a-z]+:/.test(link) ? link : link.replace(/README(?=\.md)/, 'index').replace(/\.md(?=#|$)/, '.html');
}

function highlighted(code: string, language: string): string {
  if (!['ts', 'tsx', 'js', 'json'].includes(language)) return escapeHtml(code);
  return tokensOf(code, language === 'json')
    .map(([text, classes]) => (classes ? `<span class="${classes}">${escapeHtml(text)}</span>` : escapeHtml(text)))
    .join('');
}

/** A block such as "```ts live" runs under its source. A script is given one `<schema-form>`, and HTML brings its own. */
const isLive = ({ type, info }: Token): boolean => type === 'fence' && info.split(' ').includes('live');
const languageOf = ({ info }: Token): string => info.split(' ')[0]!;

rules.fence = (tokens, pos) => {
  const token = tokens[pos]!;
  const source = `<pre tabindex="0"><code>${highlighted(token.content.trimEnd(), languageOf(token))}</code></pre>\n`;
  if (!isLive(token)) return source;
  const stage = languageOf(token) === 'html' ? token.content : '<schema-form></schema-form>';
  return `${source}<section class="live" aria-label="Live example">
    <p class="live-title">Try it</p>
    ${stage}
    <div class="live-result" role="status"></div>
  </section>\n`;
};

// A table that is wider than a phone scrolls, and so needs to take the focus.
rules.table_open = () => '<div class="table" tabindex="0"><table>\n';
rules.table_close = () => '</table></div>\n';

const plainText = ({ children }: Token): string =>
  children!.map(({ type, content }) => (type.endsWith('break') ? ' ' : content)).join('');

export function renderPage(source: string): RenderedPage {
  const tokens = markdown.parse(source.replace(/^<!--.*-->\n/, ''), {});
  const slugger = new GithubSlugger();
  const sections: Section[] = [];
  tokens.forEach((token, pos) => {
    if (token.type === 'heading_open') {
      const heading = plainText(tokens[pos + 1]!);
      sections.push({ id: slugger.slug(heading), heading, level: Number(token.tag[1]), text: '' });
      token.attrSet('id', sections.at(-1)!.id);
    } else if (token.type === 'inline' && tokens[pos - 1]!.type !== 'heading_open') {
      sections.at(-1)!.text += `${plainText(token)} `;
    }
    // Markdown aligns a column by a style attribute, and the site's sheet does it by a class.
    if (token.attrGet('style') === 'text-align:right') token.attrs = [['class', 'number']];
    for (const link of token.children?.filter(({ type }) => type === 'link_open') ?? []) {
      link.attrSet('href', siteLink(`${link.attrGet('href')}`));
    }
  });
  const [example, another] = tokens.filter(isLive);
  if (another) throw new Error(`"${sections[0]!.heading}" has two live examples. A page can run one.`);
  const live = example && (languageOf(example) === 'html' ? "import 'limone-forms';" : example.content);
  return { html: markdown.renderer.render(tokens, markdown.options, {}), sections, live };
}
