import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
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
  const names = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
  return ['README.md', ...names.map((name) => `docs/${name}`)].map(readPage);
}

/** The anchors that GitHub gives to a page's headings. */
function anchors({ prose }: Page): string[] {
  const slugs = prose
    .filter((line) => /^#+ /.test(line))
    .map((line) => line.replace(/^#+ +|\]\([^)]*\)/g, '').trim())
    .map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '')
        .replaceAll(' ', '-'),
    );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier ? `${slug}-${earlier}` : slug;
  });
}

function resolves(page: Page, link: string): boolean {
  const [file, anchor] = link.split('#').map(decodeURIComponent);
  const path = file ? join(dirname(page.path), file) : page.path;
  if (file && !existsSync(join(root, path))) return false;
  return !anchor || !path.endsWith('.md') || anchors(file ? readPage(path) : page).includes(anchor);
}

/** Relative links and images that lead to no file or no heading. */
export function brokenLinks(page: Page): string[] {
  return page.prose.flatMap((line, index) =>
    [...line.replace(/`[^`]*`/g, '').matchAll(/(?:\]\(|^\[[^^\]]+\]: +|\b(?:src|srcset|href)=")([^\s)"]+)/g)]
      .map((match) => match[1]!)
      .filter((link) => !/^([a-z]+:|\/\/)/.test(link) && !resolves(page, link))
      .map((link) => `${page.path}:${index + 1}: ${link}`),
  );
}
