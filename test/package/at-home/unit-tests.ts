// Runs the samples of docs/testing.md, the application's own test and test/dom/cases.js as users would.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { root } from '../../support/e2e.js';
import { run, tool } from '../installing.js';
import { type Installed, sample } from './setup.js';

const example = sample('testing.md', '@vitest-environment jsdom');

function write(app: string, files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(app, name)), { recursive: true });
    writeFileSync(join(app, name), text);
  }
}

/** The titles of the tests that passed and of the others, from the report that both runners write. */
function outcomes(report: string) {
  const { testResults } = JSON.parse(readFileSync(report, 'utf8'));
  const all: { title: string; status: string }[] = testResults.flatMap((file: never) => file['assertionResults']);
  const titles = (passed: boolean) => all.filter(({ status }) => passed === (status === 'passed')).map((t) => t.title);
  return { passed: titles(true), others: titles(false) };
}

/** Gives the tests that did not pass. */
async function jest(app: string, environment: string, asModules: boolean) {
  const config = sample('testing.md', 'jest.config.js').replace("'jsdom'", `'${environment}'`);
  const nodeOptions = asModules ? ['--experimental-vm-modules'] : [];
  write(app, {
    'jest.config.js': asModules
      ? config.replace(/transformIgnorePatterns.*/, "extensionsToTreatAsEsm: ['.ts'],")
      : config,
    'jsdom-environment.js': sample('testing.md', 'jsdom-environment.js'),
    'jest/example.test.ts': example.replace("'vitest'", "'@jest/globals'"),
    'jest/cases.test.js': `import * as jest from '@jest/globals';
      import { defineCases } from './cases.js';
      defineCases(jest);`,
  });
  cpSync(join(root, 'test/dom/cases.js'), join(app, 'jest/cases.js'));
  const report = [
    '--json',
    '--outputFile=jest.json',
    '--cacheDirectory=node_modules/.cache',
    '--runInBand',
    '--testTimeout=60000',
  ];
  await run(app, process.execPath, ...nodeOptions, 'node_modules/jest/bin/jest.js', '--roots=jest', ...report);
  const { passed, others } = outcomes(join(app, 'jest.json'));
  expect(passed).toEqual(expect.arrayContaining(['saves a person once the age is right', 'takes input in wizard']));
  return others;
}

export function describeUnitTests(app: Installed): void {
  describe("an application's unit tests", () => {
    // The cases themselves run under Vitest in test/dom.
    it('pass under Vitest, in jsdom and in happy-dom', async () => {
      write(await app(), {
        'vitest/jsdom.test.ts': example,
        'vitest/happy-dom.test.ts': example.replace('jsdom', 'happy-dom'),
      });
      const report = ['--reporter=default', '--reporter=json', '--outputFile=vitest.json'];
      await run(await app(), tool('vitest'), 'run', 'vitest/', 'src/', ...report);
      const { passed, others } = outcomes(join(await app(), 'vitest.json'));
      expect([passed.length, others]).toEqual([3, []]);
    });

    it("pass under Jest in its own jsdom, but for those that need one of Node's globals", async () => {
      const skipped = await jest(await app(), 'jsdom', false);
      expect(skipped).toEqual(['takes input in textAreaCsv from a file', 'posts by ajax what a browser would']);
    });

    it.each(['./jsdom-environment.js', '@happy-dom/jest-environment'])(
      'all pass under Jest as ES modules, in %s',
      async (environment) => {
        expect(await jest(await app(), environment, true)).toEqual([]);
      },
    );
  });
}
