import { join } from 'node:path';
import { build, type Rolldown } from 'vite';
import { expect, it } from 'vitest';
import { distFolder } from '../support/e2e.js';

/** The packages that a built entry point loads, at once or later, where nothing is shaken out. */
async function packagesOf(entry: string): Promise<string[]> {
  const found = new Set<string>();
  const external: Rolldown.ExternalOption = (id) => {
    const isPackage = /^[a-z@][\w-]+(\/|$)/.test(id);
    if (isPackage) found.add(id.split('/')[0]!);
    return isPackage;
  };
  const rolldownOptions = { input: join(distFolder, 'src', entry), external, treeshake: false };
  await build({ configFile: false, logLevel: 'error', build: { write: false, rolldownOptions } });
  return [...found].sort();
}

it("pulls no Lit into a server's bundle from limone-forms/form", async () => {
  expect(await packagesOf('form.js')).toEqual(['jsep', 'temporal-polyfill']);
  expect(await packagesOf('index.js')).toContain('lit');
});
