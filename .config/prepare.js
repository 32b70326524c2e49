// npm runs `prepare` to pack the package or install it from git, which need dist/, and also after a plain install in
// a checkout, which does not.
import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './entries.js';

const { npm_command: command = '', INIT_CWD: startedIn = root } = process.env;
const inCheckout = realpathSync(startedIn) === realpathSync(root) && existsSync(join(root, '.git'));

if (!inCheckout || !['install', 'ci'].includes(command)) {
  await import('./install.js');
  await import('./build.js');
}
