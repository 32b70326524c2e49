import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import 'limone-forms/form';
import { expect, it } from 'vitest';
import { root } from '../../.config/entries.js';
import { widgetClasses } from '../../src/form/widget/registry.js';
import { nameOfFile, tagOfFile } from '../../src/view/folders.js';

const folders = readdirSync(join(root, 'widgets')).filter((name) => name !== 'index.ts');

it('has a line in widgets/index.ts for each folder, and no other', () => {
  expect([...widgetClasses.keys()].sort()).toEqual(folders.map((folder) => nameOfFile(`${folder}/widget.ts`)).sort());
});

it.each(folders)('has one view and one element in %s if the tag is its own, and else neither', (folder) => {
  const path = `${folder}/widget.ts`;
  const { tag } = new (widgetClasses.get(nameOfFile(path))!)();
  const files = readdirSync(join(root, 'widgets', folder)).map((name) => name.replace(/^lazy-/, ''));
  const found = files.filter((name) => name === 'element.ts' || name === 'view.ts').sort();
  expect(found).toEqual(tag === tagOfFile(path) ? ['element.ts', 'view.ts'] : []);
});
