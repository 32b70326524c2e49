import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import GithubSlugger from 'github-slugger';
import { root } from '../../.config/entries.js';

export interface Sample {
  /** The line of the opening fence, counted from 1. */
  line: number;
  code: string;
}

export interface Page {
  path: string;
  samples: Sample[];
  /** The page's lines, with those of code blocks left blank. */
  prose: string[];
}

export function parsePage(path: string, text: string): Page {
  const samples: Sample[] = [];
  const block = /^[ \t]*(`{3,})(\w*).*\n([^]*?)^[ \t]*\1`*[ \t]*$/gm;
  const source = text.replaceAll('\r\n', '\n');
  const prose = source.replace(block, (whole, _fence, language: string, code: string, offset: number) => {
    if (/^(ts|typescript)$/.test(language)) samples.push({ line: source.slice(0, offset).split('\n').length, code });
    return whole.replace(/[^\n]/g, '');
  });
  return { path, samples, prose: prose.split('\n') };
}

const readPage = (path: string) => parsePage(path, readFileSync(join(root, path), 'utf8'));

/** README.md and the pages under docs/. */
export function manual(): Page[] {
  const files = readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' });
  const names = files.filter((name) => name.endsWith('.md')).map((name) => name.replaceAll('\\', '/'));
  return ['README.md', ...names.map((name) => `docs/${name}`)].map(readPage);
}

/** The anchors that GitHub gives to a page's headings. */
function anchors({ prose }: Page): string[] {
  const slugger = new GithubSlugger();
  return prose
    .filter((line) => /^#+ /.test(line))
    .map((line) => slugger.slug(line.replace(/^#+ +|\]\([^)]*\)/g, '').trim()));
}

function resolves(page: Page, link: string): boolean {
  const [file, anchor] = link.split('#').map(decodeURIComponent);
  const path = file ? join(dirname(page.path), file) : page.path;
  const isShipped = /^(docs[\\/]|README\.md$|LICENSE$)/.test(path);
  if (file && !(isShipped && existsSync(join(root, path)))) return false;
  return !anchor || !path.endsWith('.md') || anchors(file ? readPage(path) : page).includes(anchor);
}

/** Relative links and images that lead to no heading, or to no file that the package has. */
export function brokenLinks(page: Page): string[] {
  return page.prose.flatMap((line, index) =>
    [...line.replace(/`[^`]*`/g, '').matchAll(/(?:\]\(|^\[[^^\]]+\]: +|\b(?:src|srcset|href)=")([^\s)"]+)/g)]
      .map((match) => match[1]!)
      .filter((link) => !/^([a-z]+:|\/\/)/.test(link) && !resolves(page, link))
      .map((link) => `${page.path}:${index + 1}: ${link}`),
  );
}
