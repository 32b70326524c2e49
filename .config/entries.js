import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const names = [
  'index',
  'schema',
  'content',
  'form',
  'json-schema',
  'processors',
  'testing',
  'bootstrap',
  'lean',
  'server',
  'calculations',
  'plain-wording',
  'react',
  'preact',
  'vue',
  'svelte',
];

/** The source files of the package's entry points. */
export function entryFiles() {
  const filesIn = (/** @type {string} */ folder) =>
    readdirSync(join(root, folder))
      .filter((name) => name.endsWith('.ts'))
      .map((name) => join(root, folder, name));
  return [
    ...names.map((name) => join(root, `src/${name}.ts`)).filter((file) => existsSync(file)),
    ...filesIn('src/i18n/locales'),
    ...filesIn('src/lean'),
  ];
}

/** Lets the tests and the demo import the package by its name, as users do, and get the sources. */
export const sourceAliases = [
  { find: /^limone-forms(\/standalone)?$/, replacement: join(root, 'src/index.ts') },
  { find: /^limone-forms\/locales\/([\w-]+)$/, replacement: join(root, 'src/i18n/locales/$1.ts') },
  { find: /^limone-forms\/lean\/([\w-]+)$/, replacement: join(root, 'src/lean/$1.ts') },
  { find: new RegExp(`^limone-forms/(${names.join('|')})$`), replacement: join(root, 'src/$1.ts') },
];
