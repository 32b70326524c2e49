// Checks the files in frameworks/ against the built declarations, each with its framework's own checker.
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { root } from '../support/e2e.js';
import { run, tool } from './installing.js';

const check = (name: string, words: string) =>
  run(join(root, 'test/package/frameworks'), tool(name), ...words.split(' '));

describe('the types for frameworks', { timeout: 300_000 }, () => {
  it('take what is right in React, Preact and Vue, and refuse what is wrong', async () => {
    expect(await check('vue-tsc', '--project .')).toBe('');
  });

  it('do so in Svelte', async () => {
    const report = await check('svelte-check', '--tsconfig tsconfig.json --output machine').catch(String);
    const errors = [...report.matchAll(/ERROR "([^"]+)" (\d+)/g)].map(([, file, line]) => `${file}:${line}`);
    expect(errors, report).toEqual(['Edit.svelte:14', 'Edit.svelte:15']);
  });

  it.each(['', ' ../../../dist/src/react.d.ts'])(
    "allow an application's own declaration of the tag%s",
    async (ours) => {
      const options = '--ignoreConfig --noEmit --strict --skipDefaultLibCheck --module nodenext --jsx react-jsx';
      expect(await check('tsc', `${options} own-declaration.tsx${ours}`)).toBe('');
    },
  );
});
