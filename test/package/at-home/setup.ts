// The application in ../typed-app, which the tests of this folder share.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, scratchFolder } from '../../support/e2e.js';
import { lend, run } from '../installing.js';

/** Gives the application's folder, once it is installed. */
export type Installed = () => Promise<string>;

const NPM_OPTIONS = ['--prefer-offline', '--no-audit', '--no-fund', '--ignore-scripts'];

/** Installs Jest and Tailwind by the application's lock file while the tarball is made, and then the tarball. */
export async function typedApplication(packing: Promise<string>): Promise<string> {
  const folder = scratchFolder();
  cpSync(join(root, 'test/package/typed-app'), folder, { recursive: true });
  const [tarball] = await Promise.all([packing, run(folder, 'npm', 'ci', ...NPM_OPTIONS)]);
  await run(folder, 'npm', 'install', ...NPM_OPTIONS, tarball);
  lend(folder, ['vitest', '@testing-library/dom', '@testing-library/user-event']);
  return folder;
}

/** The block of code in a page of the manual whose first line has these words. */
export function sample(page: string, words: string): string {
  const blocks = readFileSync(join(root, 'docs', page), 'utf8').matchAll(/^```\w.*\n([^]*?)^```$/gm);
  const found = [...blocks].find(([, code]) => code!.split('\n')[0]!.includes(words));
  if (!found) throw new Error(`docs/${page} has no sample that starts with "${words}".`);
  return found[1]!;
}
