// Finds the manual's recipes for saving a form, and bundles each as an application would.
import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Plugin } from 'vite';
import { root, scratchFolder } from '../../support/e2e.js';

export interface Block {
  /** The page and the line of the opening fence. */
  place: string;
  language: string;
  code: string;
}

export interface Recipe extends Block {
  /** The page's blocks that begin with a file's name as a comment, by that name. The recipe may import them. */
  files: Record<string, string>;
}

export function blocksOf(path: string, text: string): Block[] {
  return [...text.matchAll(/^[ \t]*(`{3,})(\w*).*\n([^]*?)^[ \t]*\1`*[ \t]*$/gm)].map((match) => ({
    place: `${path}:${text.slice(0, match.index).split('\n').length}`,
    language: match[2]!,
    code: match[3]!,
  }));
}

/** The blocks of the README and of each page, at any depth under docs/. */
export function pagesOfManual(): Block[][] {
  const names = readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' });
  return ['README.md', ...names.filter((name) => name.endsWith('.md')).map((name) => `docs/${name}`)].map((path) =>
    blocksOf(path, readFileSync(join(root, path), 'utf8')),
  );
}

/** A recipe listens to `form-submit`, and calls `fetch` itself or through a file of its page. */
export function recipesIn(blocks: Block[]): Recipe[] {
  const files: Record<string, string> = {};
  for (const { code } of blocks) {
    const name = /^\/\/ (?:\S*\/)?(\S+\.[jt]s)\n/.exec(code)?.[1];
    if (name) files[name] = code;
  }
  const imported = (code: string) =>
    Object.entries(files).flatMap(([name, text]) => (code.includes(`./${name.slice(0, -2)}js'`) ? text : []));
  return blocks
    .filter(
      ({ code }) => code.includes('form-submit') && [code, ...imported(code)].some((one) => /\bfetch\(/.test(one)),
    )
    .map((block) => ({ ...block, files }));
}

/** By a block's language: the script that shows the block, which is in the file `recipe.<language>`. */
const MAINS: Record<string, string> = {
  ts: `import './recipe.ts';`,
  js: `import './recipe.js';`,
  tsx: `import { createElement } from 'react'; import { createRoot } from 'react-dom/client'; import App from './recipe.tsx';
    createRoot(document.body).render(createElement(App));`,
  preact: `import { h, render } from 'preact'; import App from './recipe.preact.tsx'; render(h(App), document.body);`,
  vue: `import { createApp } from 'vue'; import App from './recipe.vue'; createApp(App).mount(document.body);`,
  svelte: `import { mount } from 'svelte'; import App from './recipe.svelte'; mount(App, { target: document.body });`,
};

export const needsFramework = ({ language }: Block): boolean => language !== 'ts' && language !== 'js';

/** The same recipe as the manual says that it is written for Preact. */
export const forPreact = (recipe: Recipe): Recipe => ({
  ...recipe,
  place: `${recipe.place}, in Preact`,
  language: 'preact',
  code: `/** @jsxImportSource preact */\n${recipe.code.replace('limone-forms/react', 'limone-forms/preact')}`,
});

const components: Plugin = {
  name: 'components',
  enforce: 'pre',
  resolveId(id) {
    if (/^limone-forms\/(react|preact|vue|svelte)$/.test(id)) return join(root, 'src', `${id.split('/')[1]}.ts`);
    return id.startsWith('limone-forms') ? { id: '/limone-forms.js', external: true } : null;
  },
  async transform(code, id) {
    if (id.endsWith('.svelte')) return (await import('svelte/compiler')).compile(code, { filename: id }).js.code;
    if (!id.endsWith('.vue')) return null;
    const { compileScript, parse } = await import('vue/compiler-sfc');
    const options = { isCustomElement: (tag: string) => tag.startsWith('schema-') };
    const { descriptor } = parse(code, { templateParseOptions: options });
    const script = compileScript(descriptor, {
      id,
      inlineTemplate: true,
      templateOptions: { compilerOptions: options },
    });
    return { code: script.content, moduleType: 'ts' };
  },
};

/** One script, which takes the package from /limone-forms.js. */
export async function bundle({ place, language, code, files }: Recipe): Promise<string> {
  const main = MAINS[language];
  if (!main) throw new Error(`${place} saves a form, and a block of "${language}" cannot be run.`);
  const folder = scratchFolder();
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  const all = { ...files, 'main.js': main, [/recipe\.[\w.]+/.exec(main)![0]]: code };
  for (const [name, text] of Object.entries(all)) writeFileSync(join(folder, name), text);
  const built = await build({
    root: folder,
    configFile: false,
    logLevel: 'error',
    plugins: [components],
    resolve: { conditions: ['browser', 'module', 'production'] },
    build: { write: false, minify: false, rolldownOptions: { input: join(folder, 'main.js') } },
  });
  return (built as { output: { code: string }[] }).output[0]!.code;
}
