// Usage: node .config/build.js [FOLDER]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buildModules, buildStandalone } from './bundles.js';
import { root } from './entries.js';
import { llmsText } from './manual.js';
import { buildTheme } from './theme.js';

const outDir = resolve(process.argv[2] ?? join(root, 'dist'));
const outputs = ['src', 'widgets', 'templates', 'standalone'];

/** Removes an earlier build, and refuses a folder that could hold someone's sources. */
function clean() {
  mkdirSync(outDir, { recursive: true });
  const isBuild = outDir === join(root, 'dist') || existsSync(join(outDir, 'standalone/limone-forms.js'));
  const present = readdirSync(outDir).filter((name) => outputs.includes(name));
  const hasSources = (/** @type {string} */ name) =>
    readdirSync(join(outDir, name), { recursive: true }).some((file) => /(?<!\.d)\.ts$/.test(String(file)));
  if (!isBuild && present.some(hasSources)) throw new Error(`${outDir} holds sources. Build into another folder.`);
  for (const name of present) rmSync(join(outDir, name), { recursive: true });
}

async function buildTypes() {
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const options = ['--project', join(root, '.config/tsconfig.build.json'), '--outDir', outDir];
  const [status] = await once(spawn(process.execPath, [tsc, ...options], { stdio: 'inherit' }), 'exit');
  if (status !== 0) throw new Error('TypeScript could not write the declarations.');
}

clean();
await Promise.all([buildTypes(), buildModules(outDir), buildStandalone(join(outDir, 'standalone'))]);
writeFileSync(join(outDir, 'llms.txt'), llmsText('../docs/'));
buildTheme(join(outDir, 'standalone'));
console.log(`Built ${outDir}`);
