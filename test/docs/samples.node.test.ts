import { join, relative, resolve } from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { root } from '../../.config/entries.js';
import { contents } from '../../.config/manual.js';
import { brokenLinks, manual, parsePage, type Page } from './pages.js';

/** Compiles each sample as a module of its own, with the project's options. Errors have the page's line numbers. */
function typeErrors(pages: Page[]): string[] {
  const modules = new Map(
    pages.flatMap(({ path, samples }) =>
      samples.map(({ line, code }) => [join(root, `${path}.${line}.ts`), '\n'.repeat(line) + code] as const),
    ),
  );
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  options.moduleDetection = ts.ModuleDetectionKind.Force;
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => modules.get(resolve(file)) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...modules.keys()], options, host);
  return [...modules.keys()].flatMap((name) => {
    const file = program.getSourceFile(name)!;
    const page = relative(root, name).replace(/\.\d+\.ts$/, '');
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((error) => {
      const { line } = file.getLineAndCharacterOfPosition(error.start ?? 0);
      return `${page}:${line + 1}: ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`;
    });
  });
}

describe('the manual', () => {
  it('has samples that compile', { timeout: 120_000 }, () => {
    const pages = manual();
    expect(pages.flatMap(({ samples }) => samples)).not.toHaveLength(0);
    expect(typeErrors(pages)).toEqual([]);
  });

  it('has links that resolve', () => {
    expect(manual().flatMap(brokenLinks)).toEqual([]);
  });

  it('lists each of its pages once in its table of contents', () => {
    const listed = contents().flatMap(({ pages }) => pages.map(({ path }) => `docs/${path}`));
    const written = manual().map(({ path }) => path);
    expect(listed.sort()).toEqual(written.filter((path) => !path.endsWith('README.md')).sort());
  });
});

describe('the checks', () => {
  const page = (...lines: string[]) => parsePage('page.md', lines.join('\n'));

  it('name the line of a type error, and keep samples apart', () => {
    const samples = page('```ts', 'const a = 1;', '```', '```sh', 'npm test', '```', '```ts', '', 'a;', '```');
    expect(typeErrors([samples])).toEqual(["page.md:9: Cannot find name 'a'."]);
  });

  it('name the line of a link to no heading, or to no file of the package', () => {
    const links = page(
      '## The `<schema-form>` element',
      '[a](LICENSE) [b](#the-schema-form-element) [c](https://example.com) `[d](code)`',
      '[`e`](absent.md) ![f](#absent)',
      '[g](src/index.ts)',
    );
    expect(brokenLinks(links)).toEqual(['page.md:3: absent.md', 'page.md:3: #absent', 'page.md:4: src/index.ts']);
  });
});
