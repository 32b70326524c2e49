// Usage: npm run fuzz [-- FILE...]
// The long run of the property tests. VITE_FUZZ_SEED repeats a run, and VITE_FUZZ_FACTOR sets its length.
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './entries.js';

function propertyTests() {
  return readdirSync(join(root, 'test'), { recursive: true })
    .map((name) => join('test', String(name)))
    .filter((file) => /(?<!\.browser|\.e2e)\.test\.ts$/.test(file))
    .filter((file) => /from '[./\w]*\/fuzz\.js'/.test(readFileSync(join(root, file), 'utf8')));
}

const { VITE_FUZZ_SEED = String(randomInt(2 ** 31)), VITE_FUZZ_FACTOR = '100' } = process.env;
const files = process.argv.length > 2 ? process.argv.slice(2) : propertyTests();
if (files.length === 0) throw new Error('No test imports test/support/fuzz.ts.');

const repeat = `VITE_FUZZ_SEED=${VITE_FUZZ_SEED} VITE_FUZZ_FACTOR=${VITE_FUZZ_FACTOR} npm run fuzz`;
console.log(repeat);
const vitest = join(root, 'node_modules/vitest/vitest.mjs');
const { status } = spawnSync(process.execPath, [vitest, 'run', '--project=node', '--testTimeout=0', ...files], {
  cwd: root,
  env: { ...process.env, VITE_FUZZ_SEED, VITE_FUZZ_FACTOR },
  stdio: 'inherit',
});
if (status !== 0) console.error(`To repeat this run: ${repeat}`);
process.exit(status ?? 1);
