import { relative } from 'node:path';
import { root } from './entries.js';

/**
 * The layers of the library, from the top. A file imports from its own row and from rows above it.
 * @typedef {{ name: string, files: RegExp, browser?: true }} Layer
 * @type {Layer[]}
 */
export const layers = [
  { name: 'src/i18n', files: /^src\/i18n\// },
  { name: 'src/schema', files: /^src\/schema\// },
  { name: 'src/content', files: /^src\/content\// },
  { name: 'src/interop', files: /^src\/interop\// },
  { name: 'src/form', files: /^src\/form\// },
  { name: 'widget classes', files: /^widgets\/(?!(.*[/-])?element\.[jt]s$|.*-controller\.[jt]s$)/ },
  { name: 'templates', files: /^templates\//, browser: true },
  { name: 'src/element', files: /^src\/element\//, browser: true },
  { name: 'widget elements', files: /^widgets\//, browser: true },
  { name: 'src/testing', files: /^src\/testing\//, browser: true },
  {
    name: 'server entry points',
    files: /^src\/(schema|content|form|json-schema|processors|(default-)?widgets)\.[jt]s$/,
  },
  { name: 'entry points', files: /^src\/[^/]+$/, browser: true },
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
