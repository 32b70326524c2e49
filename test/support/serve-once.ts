import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer } from 'vite';
import type { TestProject } from 'vitest/node';
import { root } from '../../.config/entries.js';

declare module 'vitest' {
  interface ProvidedContext {
    devServer: string;
  }
}

/** A global setup of the e2e project. It starts what `npm start` does, so that the sources are compiled once for all files. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const cacheDir = mkdtempSync(join(tmpdir(), 'limone-forms-'));
  const server = await createServer({ root, cacheDir, logLevel: 'error', server: { port: 0, watch: null } });
  await server.listen();
  project.provide('devServer', server.resolvedUrls!.local[0]!);
  return async () => {
    await server.close();
    rmSync(cacheDir, { recursive: true, force: true });
  };
}
