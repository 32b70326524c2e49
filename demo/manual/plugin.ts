// Puts the Markdown of docs/ on the site: docs/forms.md is the page docs/forms.html.
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { type Connect, normalizePath, type Plugin, type ViteDevServer } from 'vite';
import { root } from '../../.config/entries.js';
import { contents, llmsText, readManual } from '../../.config/manual.js';
import { type RenderedPage, renderPage, siteLink } from './markdown.js';
import { pageHtml } from './page.js';
import type { SearchEntry } from './search.js';

const paths = (): string[] => ['README.md', ...contents().flatMap(({ pages }) => pages.map(({ path }) => path))];
const rendered = (path: string): RenderedPage => renderPage(readManual(path));
const fileOf = (address: string): string => normalizePath(join(root, 'docs', address));

/** The path of the Markdown that a page or the script of its live example is made from. Neither is on disk. */
function sourceOf(file: string): string | undefined {
  if (!/\.(html|live\.ts)$/.test(file)) return undefined;
  const address = normalizePath(relative(join(root, 'docs'), file)).replace(/\.live\.ts$/, '.html');
  return paths().find((path) => siteLink(path) === address);
}

function searchEntries(): SearchEntry[] {
  return paths()
    .slice(1)
    .flatMap((path) => {
      const { sections } = rendered(path);
      const page = sections[0]!.heading;
      return sections.map(({ id, heading, text }) => ({ id: `${siteLink(path)}#${id}`, page, heading, text }));
    });
}

/** The files that are written from the manual, by their paths on the site. */
const derived: Record<string, () => string> = {
  'llms.txt': () => llmsText('docs/'),
  'docs/search.json': () => JSON.stringify(searchEntries()),
};

function middleware(server: ViteDevServer): Connect.NextHandleFunction {
  return (request, response, next) => {
    const address = request.url!.replace(/\?.*/, '').replace(/\/$/, '/index.html').slice(1);
    const send = (type: string, text: string): unknown =>
      response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(text);
    const path = address.endsWith('.html') && sourceOf(join(root, address));
    if (path) {
      const page = server.transformIndexHtml(`/${address}`, pageHtml(path, rendered(path)));
      page.then((html) => send('text/html', html), next);
    } else if (Object.hasOwn(derived, address)) {
      send(address.endsWith('.json') ? 'application/json' : 'text/plain', derived[address]!());
    } else next();
  };
}

/** The pages for the build's `input`. */
export const manualPages = (): string[] => paths().map((path) => fileOf(siteLink(path)));

export function manual(): Plugin {
  return {
    name: 'manual',
    enforce: 'pre',
    // Vite looks for dependencies only in pages on disk, and one that it finds later makes it reload the page.
    config: () => ({ optimizeDeps: { include: ['minisearch'] } }),
    resolveId(id) {
      const file = id.startsWith('/docs/') ? fileOf(id.slice('/docs/'.length)) : id;
      return sourceOf(file) && file;
    },
    load(id) {
      const path = sourceOf(id);
      if (!path) return undefined;
      this.addWatchFile(fileOf(path));
      return id.endsWith('.html') ? pageHtml(path, rendered(path)) : rendered(path).live;
    },
    configureServer(server) {
      server.middlewares.use(middleware(server));
      server.watcher.on('change', (file) => file.endsWith('.md') && server.ws.send({ type: 'full-reload' }));
    },
    generateBundle() {
      const emit = (fileName: string, source: string | Uint8Array): string =>
        this.emitFile({ type: 'asset', fileName, source });
      for (const [fileName, write] of Object.entries(derived)) emit(fileName, write());
      for (const path of [...paths(), 'document.schema.json']) emit(`docs/${path}`, readFileSync(fileOf(path)));
    },
  };
}
