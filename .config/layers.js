import { relative } from 'node:path';
import { root } from './entries.js';

/**
 * The layers of the library, from the top. A file imports from its own row and from rows above it.
 * A row with `browser` may use the DOM. One with `markup` may not, but may import Lit, which loads anywhere.
 * @typedef {{ name: string, files: RegExp, markup?: true, browser?: true }} Layer
 * @type {Layer[]}
 */
export const layers = [
  { name: 'src/i18n', files: /^src\/i18n\// },
  { name: 'src/schema', files: /^src\/schema\// },
  { name: 'src/content', files: /^src\/content\// },
  { name: 'src/interop', files: /^src\/interop\// },
  { name: 'src/form', files: /^src\/form\// },
  { name: 'widget classes', files: /^widgets\/(?!(.*[/-])?(element|view)\.[jt]s$|.*\/browser\/)/ },
  { name: 'templates', files: /^templates\//, markup: true },
  { name: 'src/view', files: /^src\/view\//, markup: true },
  { name: 'widget views', files: /^widgets\/(?!.*\/browser\/)(.*[/-])?view\.[jt]s$/, markup: true },
  { name: 'src/server', files: /^src\/server\//, markup: true },
  { name: 'src/element', files: /^src\/element\//, browser: true },
  { name: 'widget elements', files: /^widgets\//, browser: true },
  { name: 'src/testing', files: /^src\/testing\//, browser: true },
  {
    name: 'server entry points',
    files:
      /^src\/(schema|schema-api|content|form|form-api|json-schema|processors|plain-rows|plain-wording|form-in-browser|calculations|widgets)\.[jt]s$/,
  },
  { name: 'markup entry points', files: /^src\/(views|bootstrap|server)\.[jt]s$/, markup: true },
  { name: 'entry points', files: /^src\/(lean\/)?[^/]+$/, browser: true },
];

/** @param {string} file */
export function fromRoot(file) {
  return relative(root, file).replaceAll('\\', '/');
}

/** @param {string} file */
export function layerOf(file) {
  const path = fromRoot(file);
  return layers.find(({ files }) => files.test(path));
}
