import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import * as exported from 'limone-forms/form';
import { expect, it } from 'vitest';
import { root } from '../../.config/entries.js';
import { widgetClasses } from '../../src/form/widget/registry.js';
import { nameOfFile, tagOfFile } from '../../src/form/widget/folders.js';

const folders = readdirSync(join(root, 'widgets')).filter((name) => name !== 'index.ts');

it('registers the widget of each folder, and exports its class', () => {
  expect([...widgetClasses.keys()].sort()).toEqual(folders.map((folder) => nameOfFile(`${folder}/widget.ts`)).sort());
  expect(Object.values(exported)).toEqual(expect.arrayContaining([...widgetClasses.values()]));
});

it.each(folders)('has one view and one element in %s if the tag is its own, and else neither', (folder) => {
  const path = `${folder}/widget.ts`;
  const { tag } = new (widgetClasses.get(nameOfFile(path))!)();
  const files = readdirSync(join(root, 'widgets', folder)).map((name) => name.replace(/^lazy-/, ''));
  const found = files.filter((name) => name === 'element.ts' || name === 'view.ts').sort();
  expect(found).toEqual(tag === tagOfFile(path) ? ['element.ts', 'view.ts'] : []);
});

it('has an entry under limone-forms/lean for each folder', () => {
  expect(readdirSync(join(root, 'src/lean')).sort()).toEqual(
    [...folders, 'production'].map((name) => `${name}.ts`).sort(),
  );
});
