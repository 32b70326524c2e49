import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join, resolve } from 'node:path';
import { type Connect, createServer, type Plugin, type ViteDevServer } from 'vite';
import { root, sourceAliases } from '../../.config/entries.js';

type Api = typeof import('./api.js');
type DrawnForm = typeof import('./drawn-form.js');

const DRAWN_PAGE = '/demo/server-drawn.html';

export const MAX_BODY = 10_000_000;

/** `undefined` for a body that is too large. The rest of one is read and dropped, so that the client gets the reply. */
async function readBody(incoming: IncomingMessage): Promise<Blob | undefined> {
  const chunks: Buffer<ArrayBuffer>[] = [];
  let size = 0;
  for await (const chunk of incoming) {
    size += chunk.length;
    if (size <= MAX_BODY) chunks.push(chunk);
    else if (size > 10 * MAX_BODY) break;
  }
  return size <= MAX_BODY ? new Blob(chunks) : undefined;
}

async function answerApi(api: Promise<Api>, incoming: IncomingMessage): Promise<Response> {
  const { method = 'GET', url } = incoming;
  const [body, { handle }] = await Promise.all([readBody(incoming), api]);
  const headers = { accept: incoming.headers.accept ?? '', 'content-type': incoming.headers['content-type'] ?? '' };
  return body
    ? handle(new Request(`http://127.0.0.1${url}`, { method, headers, body: method === 'POST' ? body : null }))
    : Response.json({ errors: { '': `The form is larger than ${MAX_BODY / 1e6} MB` } }, { status: 413 });
}

async function send(response: Response, outgoing: ServerResponse): Promise<void> {
  outgoing.writeHead(response.status, {
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
    ...Object.fromEntries(response.headers),
  });
  outgoing.end(Buffer.from(await response.arrayBuffer()));
}

/** `load` gives a module of this folder, and `shell` the HTML of the page on which forms are drawn. */
function middleware(
  load: (name: string) => Promise<unknown>,
  shell: () => Promise<string>,
): Connect.NextHandleFunction {
  const answer = async (incoming: IncomingMessage): Promise<Response> => {
    if (incoming.url!.startsWith('/api/')) return answerApi(load('api.ts') as Promise<Api>, incoming);
    return ((await load('drawn-form.ts')) as DrawnForm).respond(incoming, await shell());
  };
  return (incoming, outgoing, next) => {
    const [path] = incoming.url!.split('?');
    if (!path!.startsWith('/api/') && path !== DRAWN_PAGE) return next();
    answer(incoming)
      .then((response) => send(response, outgoing))
      .catch(next);
  };
}

/**
 * Serves ./api.ts under /api/, and ./drawn-form.ts in place of a static page. Vite loads them, since they import the
 * package by name and there may be no build.
 */
export function demoApi(): Plugin {
  const fileOf = (name: string): string => join(root, 'demo/server', name);
  const readShell = (folder: string): Promise<string> => readFile(join(folder, DRAWN_PAGE), 'utf8');
  return {
    name: 'demo-api',
    configureServer(server) {
      const shell = async (): Promise<string> => server.transformIndexHtml(DRAWN_PAGE, await readShell(root));
      server.middlewares.use(middleware((name) => server.ssrLoadModule(fileOf(name)), shell));
    },
    configurePreviewServer({ middlewares, config, httpServer }) {
      // It only loads modules, and stays open because they load languages when they need them.
      let loader: Promise<ViteDevServer> | undefined;
      const load = async (name: string): Promise<unknown> => {
        loader ??= createServer({
          root,
          configFile: false,
          resolve: { alias: sourceAliases },
          optimizeDeps: { noDiscovery: true },
          server: { middlewareMode: true, watch: null, ws: false },
        });
        return (await loader).ssrLoadModule(fileOf(name));
      };
      httpServer.once('close', () => void loader?.then((server) => server.close()));
      middlewares.use(middleware(load, () => readShell(resolve(config.root, config.build.outDir))));
    },
  };
}
