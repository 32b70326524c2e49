import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { root } from '../support/e2e.js';
import { faultsOf } from './recipes/drive.js';
import { blocksOf, forPreact, pagesOfManual, recipesIn } from './recipes/find.js';

const pages = pagesOfManual();
const found = pages.flatMap(recipesIn);
const recipes = [...found, ...found.filter(({ code }) => code.includes('limone-forms/react')).map(forPreact)];

describe("the manual's recipes for saving", () => {
  it('are found, also in components', () => {
    expect(recipes.map(({ language }) => language)).toEqual(expect.arrayContaining(['ts', 'tsx', 'vue', 'svelte']));
  });

  it.for(recipes)('lose nothing, and save nothing on Cancel: $place', async (recipe) => {
    expect(await faultsOf(recipe)).toEqual([]);
  });

  it('would fail if they stringified the appstruct', async () => {
    const page = `\`\`\`ts
      document.querySelector('schema-form')!.addEventListener('form-submit', ({ detail }) => {
        detail.waitUntil(fetch('/people', { method: 'PUT', body: JSON.stringify(detail.appstruct) }));
      });\n\`\`\``;
    expect(await faultsOf(recipesIn(blocksOf('page.md', page))[0]!)).toEqual([
      'It saves on Cancel.',
      'It loses ticked boxes.',
      'It sends a date-time that Date.parse refuses.',
      'It loses a chosen file, with no error.',
    ]);
  });
});

it('has no sample or example that stringifies an appstruct', () => {
  const folder = join(root, 'demo/examples');
  const examples = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(ts|html)$/.test(name))
    .map((name) => ({ place: name, code: readFileSync(join(folder, name), 'utf8') }));
  const wrong = [...pages.flat(), ...examples].filter(({ code }) =>
    /JSON\.stringify\(\s*[\w.$]*appstruct\b/.test(code),
  );
  expect(wrong.map(({ place }) => place)).toEqual([]);
});
