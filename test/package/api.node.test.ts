// After a deliberate change of the public API, `npm run api` writes these files anew.
import { expect, it } from 'vitest';
import { publicApi, sourceProgram, templateNames } from './declarations.js';
import { manifest, themeProperties } from './manifest.js';
import { publicEntries } from './reference/read.js';
import { referencePages, undocumented } from './reference/write.js';

const program = sourceProgram();
const slow = { timeout: 180_000 };

it('has the public API of api.snapshot.txt', slow, async () => {
  const { names, declarations } = publicApi(program);
  const section = (title: string, lines: string[]): string => `# ${title}\n\n${lines.join('\n')}\n`;
  const text = [
    ...[...names].map(([entry, exported]) => section(entry, exported)),
    ...manifest(program).modules[0]!.declarations.map(({ tagName, attributes, events }) =>
      section(`<${tagName}>`, [
        ...attributes.map(({ name }) => `attribute ${name}`),
        ...events.map(({ name, type }) => `event ${name}: ${type.text}`),
      ]),
    ),
    section('Templates', templateNames(program)),
    section('Theme', themeProperties()),
    section('Declarations', declarations),
  ];
  await expect(text.join('\n')).toMatchFileSnapshot('api.snapshot.txt');
});

it('describes its tags in custom-elements.json', slow, async () => {
  await expect(`${JSON.stringify(manifest(program), null, 2)}\n`).toMatchFileSnapshot('../../custom-elements.json');
});

it('has a sentence for every public name, and the reference of docs/reference/', slow, async () => {
  const entries = publicEntries(program);
  for (const [file, text] of referencePages(entries)) {
    await expect(text).toMatchFileSnapshot(`../../docs/reference/${file}`);
  }
  expect(undocumented(entries)).toEqual([]);
});
