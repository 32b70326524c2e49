import { copyFileSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { buildModules, cssTarget } from '../.config/bundles.js';
import { root } from '../.config/entries.js';

export const modules = join(root, 'bench/node_modules');
export const site = join(modules, '.cache/site');

/** Builds the package and puts it beside its peers, so that it is imported as an application imports it. */
export async function installPackage({ build }) {
  const folder = join(modules, 'limone-forms');
  if (!build && existsSync(join(folder, 'package.json'))) return;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  await buildModules(join(folder, 'dist'));
  copyFileSync(join(root, 'package.json'), join(folder, 'package.json'));
}

/** A production bundle and a page for each library. For a profile, functions keep their names. */
export async function buildSite(libraries, { profile }) {
  process.env.NODE_ENV = 'production';
  const input = Object.fromEntries(libraries.map(({ id }) => [id, join(root, `bench/browser/libraries/${id}.js`)]));
  await build({
    root: join(root, 'bench'),
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    build: {
      outDir: site,
      target: 'es2022',
      cssTarget,
      minify: !profile,
      sourcemap: profile,
      reportCompressedSize: false,
      rolldownOptions: { input, output: { entryFileNames: '[name].js' } },
    },
  });
  for (const { id } of libraries) {
    const head = `<meta charset="utf-8"><title>${id}</title><link rel="icon" href="data:,">`;
    const page = `<!doctype html><html lang="en">${head}<script type="module" src="${id}.js"></script><main></main>`;
    writeFileSync(join(site, `${id}.html`), page);
  }
}
