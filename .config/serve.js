import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, sep } from 'node:path';

/**
 * @typedef {object} Content
 * @property {string} [folder] A folder to serve.
 * @property {Record<string, string | Uint8Array>} [files] Files by path (`index.html`), which come before the folder's.
 * @property {string} [base] The path under which both are served, with a slash at each end.
 * @property {string} [csp] A Content-Security-Policy for every response.
 *
 * @typedef {{ url: string, close(): Promise<void> }} Site
 */

/** @type {Record<string, string>} */
const types = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

/**
 * @param {string} path
 * @param {Content} content
 */
async function read(path, { folder, files = {} }) {
  if (Object.hasOwn(files, path)) return files[path];
  if (!folder || !join(folder, path).startsWith(join(folder, sep))) return undefined;
  return readFile(join(folder, path));
}

/**
 * Serves static files on a free port of 127.0.0.1. The site's `url` ends in a slash.
 * @param {Content} content
 * @returns {Promise<Site>}
 */
export async function serve(content) {
  const { base = '/', csp } = content;
  const server = createServer(async ({ url = '/' }, response) => {
    const path = url.replace(/\?.*/, '').replace(/\/$/, '/index.html');
    const find = async () => read(decodeURIComponent(path.slice(base.length)), content);
    const body = path.startsWith(base) ? await find().catch(() => undefined) : undefined;
    if (csp) response.setHeader('Content-Security-Policy', csp);
    // Browsers ask for an icon unbidden, and log an error if there is none.
    if (body === undefined) response.writeHead(path === '/favicon.ico' ? 204 : 404).end();
    else response.writeHead(200, { 'Content-Type': types[extname(path)] ?? 'application/octet-stream' }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  return {
    url: `http://127.0.0.1:${port}${base}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
