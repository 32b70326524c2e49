// The manual's table of contents, docs/README.md, from which come the site's navigation and llms.txt.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './entries.js';

/**
 * @typedef {{ title: string, path: string, summary: string }} Listed A page. Its path starts in docs/.
 * @typedef {{ title: string, pages: Listed[] }} Part
 */

/** @param {string} path */
export function readManual(path) {
  return readFileSync(join(root, 'docs', path), 'utf8').replaceAll('\r\n', '\n');
}

/**
 * Each `##` heading is a part, and each line `- [Title](page.md): Summary` under it is a page.
 * @returns {Part[]}
 */
export function contents() {
  return readManual('README.md')
    .split(/^## /m)
    .slice(1)
    .map((text) => ({
      title: text.slice(0, text.indexOf('\n')),
      pages: [...text.matchAll(/^- \[(.+?)\]\((.+?)\): (.+)$/gm)].map(([, title = '', path = '', summary = '']) => ({
        title,
        path,
        summary,
      })),
    }));
}

/**
 * The manual's index for language models, in the format of llmstxt.org.
 * @param {string} docs The way from the file to docs/, with a slash at its end.
 */
export function llmsText(docs) {
  const [, introduction = ''] = readManual('README.md').split('\n\n');
  const parts = contents().map(({ title, pages }) => {
    const lines = pages.map((page) => `- [${page.title}](${docs}${page.path}): ${page.summary}`);
    return `## ${title}\n\n${lines.join('\n')}`;
  });
  return `${['# Limone Forms', `> ${introduction.replaceAll('\n', ' ')}`, ...parts].join('\n\n')}\n`;
}
