import { readFileSync } from 'node:fs';
import { isAbsolute, join, relative } from 'node:path';
import { build, mergeConfig } from 'vite';
import { entryFiles, root } from './entries.js';
import { minifyTemplates } from './minify-templates.js';

/** @import { InlineConfig, Plugin } from 'vite' */

/** The first browsers with both CSS nesting and `light-dark()`, so that neither is rewritten. */
export const cssTarget = ['chrome123', 'firefox120', 'safari17.5'];

/**
 * @param {string} outDir
 * @param {string | Record<string, string>} entry
 * @param {InlineConfig} config
 */
function buildLibrary(outDir, entry, config) {
  // Any other value, such as Vitest's, would select the development build of Lit.
  process.env.NODE_ENV = 'production';
  /** @type {InlineConfig} */
  const shared = {
    root,
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    build: {
      outDir,
      emptyOutDir: false,
      lib: { entry, formats: ['es'] },
      target: 'es2022',
      cssTarget,
      cssMinify: true,
      minify: false,
      sourcemap: true,
      reportCompressedSize: false,
      rolldownOptions: { checks: { pluginTimings: false }, output: { entryFileNames: '[name].js' } },
    },
  };
  return build(mergeConfig(shared, config));
}

/**
 * One file for each source file, so that an application's bundler drops what it does not use.
 * @param {string} outDir
 */
export async function buildModules(outDir) {
  // What a bundle for browsers gets for `limone-forms/schema`.
  const files = [...entryFiles(), join(root, 'src/schema-api.ts')];
  const entries = files.map((file) => [relative(root, file).replaceAll('\\', '/').slice(0, -3), file]);
  await buildLibrary(outDir, Object.fromEntries(entries), {
    plugins: [minifyTemplates],
    build: {
      rolldownOptions: {
        external: (id) => /^[\w@]/.test(id) && !isAbsolute(id),
        output: { preserveModules: true, preserveModulesRoot: root },
      },
    },
  });
}

const polyfillFile = 'temporal-polyfill.js';

/** Modules that stand in for others in the standalone bundle. @type {Record<string, string>} */
const standIns = {
  // The polyfill is built apart: a chunk that the entry awaits would deadlock if it imported the entry's helpers.
  'temporal-polyfill': `export const Temporal = globalThis.Temporal ?? (await import('./${polyfillFile}')).Temporal;`,
  // All that Lit needs to load without a DOM.
  '@lit-labs/ssr-dom-shim': 'export class HTMLElement {}; export const customElements = undefined;',
  // What the name `customElements` means in the bundle, which must load in Node and leave no global behind.
  'element-registry': 'export default globalThis.customElements ?? { get() {}, define() {} };',
};

/** @type {Plugin} */
const standalone = {
  name: 'standalone',
  enforce: 'pre',
  resolveId(id) {
    if (id === `./${polyfillFile}`) return { id, external: true };
    return Object.hasOwn(standIns, id) ? `\0stand-in:${id}` : null;
  },
  load(id) {
    if (id.startsWith('\0stand-in:')) return standIns[id.slice('\0stand-in:'.length)];
    // Lit's builds of these two for Node use the DOM where there is one, and load where there is none.
    const forNode = id.replace(/\/(lit-html|reactive-element)\/\1\.js$/, '/$1/node/$1.js');
    return forNode === id ? null : readFileSync(forNode, 'utf8');
  },
};

/** @type {import('vite').Rolldown.OutputOptions} */
const minified = { minify: true, comments: { legal: false, annotation: false, jsdoc: false } };

/** The code for calculations. The small script fetches it for a schema that has some, and the large one always. */
const calculating = /[\\/](jsep|schema[\\/](calculate|expressions)|form[\\/]calculate)[\\/](?!hooks\.ts)/;

/**
 * Puts what the scripts load at once into two chunks: `core` has what the small script can come to need, and `api`
 * the rest, which it therefore never fetches. Left to itself, the bundler would split both into many small chunks.
 * @param {string} small
 * @returns {import('vite').Rolldown.CodeSplittingGroup[]}
 */
function firstChunks(small) {
  /** @type {Set<string> | undefined} */
  let core;
  /** @type {import('vite').Rolldown.CodeSplittingNameFunction} */
  const coreName = (id, graph) => {
    core ??= importsOf(small.replaceAll('\\', '/'), graph);
    return core.has(id) && !calculating.test(id) ? 'core' : null;
  };
  return [
    { name: coreName, tags: ['$initial'], priority: 2 },
    { name: 'calculations', test: calculating, priority: 1 },
    { name: (id, graph) => (graph.getModuleInfo(id)?.isEntry ? null : 'api'), tags: ['$initial'] },
  ];
}

/**
 * All that a module imports, at once or later, directly or through others.
 * @param {string} id
 * @param {import('vite').Rolldown.ChunkingContext} graph
 */
function importsOf(id, graph) {
  const found = new Set([id]);
  for (const one of found) {
    const { importedIds = [], dynamicallyImportedIds = [] } = graph.getModuleInfo(one) ?? {};
    for (const next of [...importedIds, ...dynamicallyImportedIds]) found.add(next);
  }
  found.delete(id);
  return found;
}

/**
 * The folder of the widget whose element a chunk holds. It says more than the file's name, which all such have.
 * @param {import('vite').Rolldown.PreRenderedChunk} chunk
 */
function widgetOf({ moduleIds }) {
  return moduleIds.map((id) => /([\w-]+)[\\/]lazy-element\.ts$/.exec(id)?.[1]).find(Boolean);
}

/**
 * The root entry point with its dependencies, and the small one that has only the tags. Their code is in chunks of
 * its own, which lazy chunks share even when the page adds a query to the script's address.
 * @param {string} outDir
 */
export async function buildStandalone(outDir) {
  const index = join(root, 'src/index.ts');
  const small = join(root, 'src/schema-form.ts');
  const polyfill = join(root, 'node_modules/temporal-polyfill/implementation.js');
  await Promise.all([
    buildLibrary(
      outDir,
      { 'limone-forms': index, 'schema-form': small },
      {
        plugins: [standalone, minifyTemplates],
        define: { 'process.env.NODE_ENV': '"production"' },
        build: {
          license: { fileName: 'LICENSES.md' },
          rolldownOptions: {
            preserveEntrySignatures: 'strict',
            transform: { inject: { customElements: 'element-registry' } },
            output: {
              ...minified,
              chunkFileNames: (chunk) => `${widgetOf(chunk) ?? '[name]'}-[hash].js`,
              codeSplitting: { groups: firstChunks(small) },
            },
          },
        },
      },
    ),
    // Built apart, with a copy of Lit's templates of its own, so that it adds nothing to the first load of others.
    buildLibrary(
      outDir,
      { bootstrap: join(root, 'src/bootstrap.ts') },
      { plugins: [standalone, minifyTemplates], build: { rolldownOptions: { output: minified } } },
    ),
    buildLibrary(
      outDir,
      { [polyfillFile.slice(0, -3)]: polyfill },
      { build: { license: { fileName: 'temporal-polyfill.LICENSES.md' }, rolldownOptions: { output: minified } } },
    ),
  ]);
}
