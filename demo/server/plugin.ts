import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { type Connect, type Plugin, runnerImport } from 'vite';
import { root, sourceAliases } from '../../.config/entries.js';

type Api = typeof import('./api.js');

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

async function respond(api: Promise<Api>, incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
  const { method = 'GET', url } = incoming;
  const [body, { handle }] = await Promise.all([readBody(incoming), api]);
  const headers = { accept: incoming.headers.accept ?? '', 'content-type': incoming.headers['content-type'] ?? '' };
  const response = body
    ? await handle(new Request(`http://127.0.0.1${url}`, { method, headers, body: method === 'POST' ? body : null }))
    : Response.json({ errors: { '': `The form is larger than ${MAX_BODY / 1e6} MB` } }, { status: 413 });
  outgoing.writeHead(response.status, {
    ...Object.fromEntries(response.headers),
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
  });
  outgoing.end(Buffer.from(await response.arrayBuffer()));
}

function middleware(load: () => Promise<Api>): Connect.NextHandleFunction {
  return (incoming, outgoing, next) => {
    if (incoming.url?.startsWith('/api/')) respond(load(), incoming, outgoing).catch(next);
    else next();
  };
}

/** Serves ./api.ts under /api/. Vite loads it, since it imports the package by name and there may be no build. */
export function demoApi(): Plugin {
  const file = join(root, 'demo/server/api.ts');
  return {
    name: 'demo-api',
    configureServer(server) {
      server.middlewares.use(middleware(() => server.ssrLoadModule(file) as Promise<Api>));
    },
    configurePreviewServer(server) {
      let api: Promise<Api> | undefined;
      const load = async (): Promise<Api> =>
        (await runnerImport<Api>(file, { resolve: { alias: sourceAliases } })).module;
      server.middlewares.use(middleware(() => (api ??= load())));
    },
  };
}
