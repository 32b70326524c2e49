// The HTML around one page of the manual.
import { contents, type Listed } from '../../.config/manual.js';
import { escapeHtml, type RenderedPage, siteLink } from './markdown.js';

/** Where a page is, and the way from it back to docs/. */
interface Place {
  path: string;
  docs: string;
}

function link({ path, docs }: Place, page: Listed, before = ''): string {
  const current = page.path === path ? ' aria-current="page"' : '';
  return `<a href="${docs}${siteLink(page.path)}"${current}>${before}${escapeHtml(page.title)}</a>`;
}

function navigation(place: Place): string {
  const parts = contents().map(({ title, pages }) => {
    const items = pages.map((page) => `<li>${link(place, page)}</li>`);
    return `<h2>${escapeHtml(title)}</h2><ul>${items.join('')}</ul>`;
  });
  return `<nav class="pages" id="pages" aria-label="Manual">${parts.join('\n')}</nav>`;
}

function outline({ sections }: RenderedPage): string {
  const items = sections
    .filter(({ level }) => level === 2)
    .map(({ id, heading }) => `<li><a href="#${id}">${escapeHtml(heading)}</a></li>`);
  if (items.length < 2) return '';
  return `<nav class="outline" aria-label="This page"><h2>On this page</h2><ul>${items.join('')}</ul></nav>`;
}

function neighbours(place: Place): string {
  const pages = contents().flatMap((part) => part.pages);
  const pos = pages.findIndex(({ path }) => path === place.path);
  const [previous, next] = [pages[pos - 1], pages[pos + 1]];
  return `<nav class="neighbours" aria-label="Previous and next page">
    ${previous ? link(place, previous, '<small>Previous</small> ') : '<span></span>'}
    ${next ? link(place, next, '<small>Next</small> ') : ''}
  </nav>`;
}

/** `path` is that of the Markdown, from docs/. */
export function pageHtml(path: string, page: RenderedPage): string {
  const docs = '../'.repeat(path.split('/').length - 1) || './';
  const liveScript = `/docs/${path.replace(/\.md$/, '.live.ts')}`;
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>${escapeHtml(page.sections[0]!.heading)} · Limone Forms</title>
    <link rel="icon" href="/demo/site/lemon.svg" />
    <link rel="stylesheet" href="/demo/manual/manual.css" />
    <script type="module" src="/demo/manual/main.ts"></script>
    ${page.live ? `<script type="module" src="${liveScript}"></script>` : ''}
  </head>
  <body data-docs="${docs}">
    <header class="top">
      <a class="brand" href="${docs}../"><img src="/demo/site/lemon.svg" alt="" width="26" height="26" />Limone Forms</a>
      <nav aria-label="Site">
        <a href="${docs}index.html">Manual</a>
        <a href="${docs}../demo/gallery.html">Examples</a>
        <a href="${docs}../demo/playground.html">Playground</a>
        <a href="${docs}../demo/server-drawn.html">Server</a>
      </nav>
    </header>
    <div class="page manual">
      <search>
        <input id="search" type="search" aria-label="Search the manual" placeholder="Search the manual" />
        <a class="to-pages" href="#pages">Contents</a>
        <div class="found"><p role="status"></p><ol></ol></div>
      </search>
      <main>${page.html}${neighbours({ path, docs })}</main>
      ${outline(page)}
      ${navigation({ path, docs })}
    </div>
  </body>
</html>
`;
}
