import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ESLint } from 'eslint';
import { afterAll, describe, expect, it } from 'vitest';
import { root } from '../../.config/entries.js';

const overrideConfigFile = join(root, 'eslint.config.js');

async function lint(filePath: string, code: string, eslint = library) {
  const [result] = await eslint.lintText(code, { filePath });
  return result!.messages;
}

const library = new ESLint({ cwd: root, overrideConfigFile });
const from = (path: string) => `export { a } from '${path}';`;

it.each([
  ['src/i18n/x.ts', from('../schema/y.js')],
  ['src/schema/x.ts', "import { a } from '../content/y.js'; export const b = a;"],
  ['src/content/x.ts', "export * from '../interop/y.js';"],
  ['src/interop/x.ts', "export type { A } from '../form/y.js';"],
  ['src/interop/x.ts', "export type A = import('../form/y.js').A;"],
  ['src/form/x.ts', from('../../widgets/y/widget.js')],
  ['widgets/x/widget.ts', "export const a = import('./element.js');"],
  ['widgets/x/widget.ts', 'export const a = import(`../../templates/${String(1)}.js`);'],
  ['widgets/x/widget.ts', "export const a = import.meta.glob(['../../templates/*.ts']);"],
  ['widgets/x/parse.ts', from('./browser/drag.js')],
  ['widgets/x/widget.ts', from('./view.js')],
  ['widgets/x/view.ts', from('./lazy-element.js')],
  ['widgets/x/view.ts', from('./browser/view.js')],
  ['widgets/x/view.ts', from('squire-rte')],
  ['src/view/x.ts', from('../element/y.js')],
  ['src/form.ts', from('./view/y.js')],
  ['src/form.ts', from('../templates/y.js')],
  ['src/views.ts', "export const a = import.meta.glob('../widgets/*/element.ts');"],
  ['widgets/x/parse.ts', from('./row-element.js')],
  ['templates/x.ts', from('../src/element/y.js')],
  ['templates/x.ts', from('../widgets/y/element.js')],
  ['src/element/x.ts', from('../../widgets/y/element.js')],
  ['widgets/x/element.ts', from('../../src/y.js')],
  ['src/form.ts', from('./element/y.js')],
  ['src/schema/x.ts', from('lit')],
  ['widgets/x/widget.ts', from('lit/directives/live.js')],
  ['widgets/x/widget.ts', from('dompurify')],
  ['src/element/x.ts', from('node:fs')],
  ['src/element/x.ts', from('limone-forms/schema')],
  ['src/element/x.ts', from('../../test/y.js')],
  ['src/element/x.ts', "import './y.js';"],
  ['src/elsewhere/x.ts', 'export {};'],
])('refuses in %s: %s', async (file, code) => {
  expect(await lint(file, code)).toMatchObject([{ ruleId: 'layers/imports' }]);
});

it.each([
  ['layers/globals', 'src/schema/x.ts', 'export const a = document.title;'],
  ['layers/globals', 'src/i18n/x.ts', 'export const a = navigator.language;'],
  ['layers/globals', 'src/form/x.ts', 'export const a = window;'],
  ['layers/globals', 'src/form/x.ts', 'export const a = globalThis.customElements;'],
  ['layers/globals', 'src/form/x.ts', 'export const a = process.env;'],
  ['layers/globals', 'widgets/x/widget.ts', 'export class A extends HTMLElement {}'],
  ['layers/globals', 'templates/x.ts', 'export const a = {} instanceof Element;'],
  ['layers/globals', 'src/view/x.ts', "export const a = 'b' in HTMLFormElement.prototype;"],
  ['layers/globals', 'widgets/x/view.ts', 'export const a = document.title;'],
  ['@typescript-eslint/no-explicit-any', 'src/schema/x.ts', 'export type A = any;'],
  ['@typescript-eslint/explicit-function-return-type', 'templates/x.ts', 'export function a() {}'],
  [
    '@typescript-eslint/no-import-type-side-effects',
    'src/form/x.ts',
    "import { type A } from './y.js'; export type B = A;",
  ],
  ['no-restricted-syntax', 'widgets/x/element.ts', "export const a = (field): unknown => (field.pstruct = '');"],
  [
    'no-restricted-syntax',
    'src/form/validation/x.ts',
    'export const a = (b): unknown => Object.assign(b, { rows: [] });',
  ],
  ['no-restricted-syntax', 'src/element/x.ts', 'export const a = (field): unknown => (field.revealed ||= true);'],
  ['no-eval', 'src/element/x.ts', "eval('1');"],
  ['no-new-func', 'src/schema/x.ts', "export const a = new Function('');"],
])('%s refuses in %s: %s', async (ruleId, file, code) => {
  expect(await lint(file, code)).toMatchObject([{ ruleId }]);
});

it.each([
  ['src/form/x.ts', from('../schema/y.js')],
  ['src/schema/x.ts', from('big.js')],
  ['src/form/x.ts', 'export const a = [new FormData(), new URL(""), Intl, File, { b: 1 } as const, undefined];'],
  ['src/interop/x.ts', 'export const a = (document: string): string => document;'],
  ['widgets/x/widget.ts', from('../y/widget.js')],
  ['widgets/x/element.ts', from('../y/element.js')],
  ['templates/x.ts', from('lit/directives/live.js')],
  ['src/view/x.ts', from('lit')],
  ['widgets/x/view.ts', from('../../src/view/y.js')],
  ['widgets/x/browser/drag.ts', `${from('lit')} export const b = document;`],
  ['templates/x.ts', from('../widgets/y/widget.js')],
  ['src/element/x.ts', "export { default } from '../../templates/theme/y.css?inline';"],
  ['src/index.ts', "import './y.js';"],
])('allows in %s: %s', async (file, code) => {
  expect(await lint(file, code)).toEqual([]);
});

describe('import cycles', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'limone-forms-'));
  const eslint = new ESLint({ cwd, overrideConfigFile });
  writeFileSync(join(cwd, 'b.ts'), "export * from './c.js';");
  writeFileSync(join(cwd, 'c.ts'), "import './b.js'; import { a } from './a.js';");
  writeFileSync(join(cwd, 'types.ts'), "import type { A } from './a.js'; export type { B } from './a.js';");
  afterAll(() => rmSync(cwd, { recursive: true }));

  it('are refused with their path', async () => {
    expect(await lint('a.ts', from('./b.js'), eslint)).toMatchObject([
      { ruleId: 'layers/no-cycles', message: expect.stringMatching(/a\.ts → .*b\.ts → .*c\.ts → .*a\.ts/) },
    ]);
  });

  it.each(["export type { A } from './b.js';", "export const a = () => import('./b.js');", from('./types.js')])(
    'do not include %s',
    async (code) => expect(await lint('a.ts', code, eslint)).toEqual([]),
  );
});
