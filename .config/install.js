// Usage: node .config/install.js [FOLDER]
// Installs a package's dependencies if any is absent, so that one command works on a fresh checkout.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from './entries.js';

const cwd = resolve(root, process.argv[2] ?? '.');
const { dependencies, devDependencies } = JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8'));
const has = (/** @type {string[]} */ ...path) => existsSync(join(cwd, ...path));

if (!Object.keys({ ...dependencies, ...devDependencies }).every((name) => has('node_modules', name, 'package.json'))) {
  const command = has('package-lock.json') && !has('node_modules') ? 'ci' : 'install';
  const { status } = spawnSync(`npm ${command} --include=dev --no-audit --no-fund`, {
    cwd,
    shell: true,
    stdio: 'inherit',
  });
  process.exit(status ?? 1);
}
