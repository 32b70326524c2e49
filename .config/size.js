// Usage: npm run size [-- COUNT]
// Prints the sizes against their budgets, each with its COUNT largest modules, from a fresh build.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { eachMapping, TraceMap } from '@jridgewell/trace-mapping';
import { chromium } from 'playwright';
import { chromiumOptions } from './browsers.js';
import { buildModules, buildStandalone } from './bundles.js';
import { budgets, gzipped, measureReadmeForm, measureStandalone, measureValidation } from './measure-size.js';

/** @import { Measure } from './measure-size.js' */

const count = Number(process.argv[2] ?? 15);
const figure = (/** @type {number} */ bytes) => bytes.toLocaleString('en');

/**
 * How many characters of the minified files each module accounts for, the largest first.
 * @param {Measure['files']} files
 */
function modules(files) {
  /** @type {Map<string, number>} */
  const sizes = new Map();
  for (const { code, map } of files.filter(({ map }) => map)) {
    let offset = 0;
    const lineStarts = code.split('\n').map((line) => (offset += line.length + 1) - line.length - 1);
    let last = { name: '(bundler)', start: 0 };
    const add = (/** @type {number} */ end) => sizes.set(last.name, (sizes.get(last.name) ?? 0) + end - last.start);
    eachMapping(new TraceMap(map), ({ source, generatedLine, generatedColumn }) => {
      const start = (lineStarts[generatedLine - 1] ?? 0) + generatedColumn;
      add(start);
      last = {
        name:
          source?.replace(/^.*(node_modules\/(limone-forms\/dist\/)?|\/(?=(src|widgets|templates)\/))/, '') ??
          '(bundler)',
        start,
      };
    });
    add(code.length);
  }
  return [...sizes].sort(([, a], [, b]) => b - a);
}

/**
 * @param {string} title
 * @param {Measure} measure
 * @param {number} budget
 */
function report(title, { bytes, files }, budget) {
  console.log(
    `\n${title}: ${figure(bytes)} of ${figure(budget)} bytes gzipped${bytes > budget ? ', OVER BUDGET' : ''}`,
  );
  for (const { name, code } of files) console.log(figure(gzipped(code)).padStart(9), name);
  console.log('  Largest modules, minified but not gzipped:');
  for (const [name, size] of modules(files).slice(0, count)) console.log(figure(size).padStart(9), name);
  if (bytes > budget) process.exitCode = 1;
}

const dist = mkdtempSync(join(tmpdir(), 'limone-forms-'));
const browser = await chromium.launch(chromiumOptions());
try {
  await Promise.all([buildModules(dist), buildStandalone(join(dist, 'standalone'))]);
  report('Validating a Person', await measureValidation(dist), budgets.validation);
  for (const entry of /** @type {const} */ (['limone-forms/lean', 'limone-forms'])) {
    report(`The README's form from ${entry}`, await measureReadmeForm(dist, browser, entry), budgets[entry]);
  }
  for (const script of /** @type {const} */ (['schema-form.js', 'limone-forms.js'])) {
    report(`A form of default widgets from ${script}`, await measureStandalone(dist, browser, script), budgets[script]);
  }
} finally {
  await browser.close();
  rmSync(dist, { recursive: true });
}
