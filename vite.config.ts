import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { cssTarget } from './.config/bundles.js';
import { root, sourceAliases } from './.config/entries.js';
import { testProjects } from './.config/test-projects.js';
import { manual, manualPages } from './demo/manual/plugin.js';
import { demoApi } from './demo/server/plugin.js';

function pages(folder: string, recursive: boolean): string[] {
  const names = existsSync(folder) ? readdirSync(folder, { recursive, encoding: 'utf8' }) : [];
  return names.filter((name) => name.endsWith('.html')).map((name) => join(folder, name));
}

const demoPages = [...pages(root, false), ...pages(join(root, 'demo'), true), ...manualPages()];

// The demo site and the tests. The package itself is built by .config/build.js.
export default defineConfig({
  base: './',
  appType: 'mpa',
  plugins: [demoApi(), manual()],
  resolve: { alias: sourceAliases },
  server: { host: '127.0.0.1' },
  preview: { host: '127.0.0.1' },
  build: { outDir: 'dist-demo', target: 'es2022', cssTarget, rolldownOptions: { input: demoPages } },
  test: {
    projects: testProjects(),
    onConsoleLog: (log) => !log.includes('Lit is in dev mode'),
  },
});
